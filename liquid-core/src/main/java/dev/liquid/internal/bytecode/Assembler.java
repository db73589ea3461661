package dev.liquid.internal.bytecode;

import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;

/**
 * Builds the one method of a class that implements {@code Object run(Context)}. The method calls constants, and keeps
 * their results in registers. Register {@code n} is used only while all below it hold a value, and the result is in
 * register 0.
 */
public final class Assembler {
    /** The local variables before it are {@code this} and the context. */
    private static final int FIRST_REGISTER = 2;

    private static final int FULL_FRAME = 255;
    private static final int UNUSED_VARIABLE = 0;
    private static final int OBJECT_VARIABLE = 7;

    private final HiddenClass owner;
    private final ConstantPool pool;
    private final Method entry;
    private final Bytes code = new Bytes();
    private final List<Bytes> handlers = new ArrayList<>();
    private final List<Bytes> frames = new ArrayList<>();
    private int lastFrame = -1;
    private int registers = 1;

    /** The entry is the abstract method of the class to extend. */
    public Assembler(Method entry) {
        this.entry = entry;
        this.owner = new HiddenClass(entry.getDeclaringClass());
        this.pool = owner.pool;
    }

    /** Calls an interface method of a constant with the registers from this one up and the context, and keeps the result. */
    public void call(Method method, Object constant, int register) {
        invoke(method, constant, register);
        store(register);
    }

    /** Calls a method that returns a boolean, and goes one of two ways. Both must leave a value in the register. */
    public void branch(Method test, Object constant, int register, Runnable ifTrue, Runnable ifFalse) {
        invoke(test, constant, register);
        int toFalse = jump(Opcodes.IFEQ);
        ifTrue.run();
        int toEnd = jump(Opcodes.GOTO);
        land(toFalse, register);
        ifFalse.run();
        land(toEnd, register);
    }

    /** If the body throws one of the types, the handler runs with the throwable in the register. */
    public void guard(List<Class<? extends Throwable>> types, int register, Runnable body, Runnable handler) {
        int start = code.size();
        body.run();
        int toEnd = jump(Opcodes.GOTO);
        // An inner guard is complete first, and so comes first in the table, as it must.
        types.forEach(type ->
                handlers.add(new Bytes().u2(start).u2(toEnd).u2(code.size()).u2(pool.type(type.getName()))));
        describeFrame(register, objectVariable(new Bytes().u2(1), Throwable.class));
        store(register);
        handler.run();
        land(toEnd, register);
    }

    /** Loads the class, and returns its one instance. The class is unloaded when that is no longer in use. */
    public Object finish() {
        code.u1(Opcodes.ALOAD).u1(FIRST_REGISTER).u1(Opcodes.ARETURN);
        return owner.instantiate(
                entry.getName(), typeOf(entry), new MethodBody(code, FIRST_REGISTER + registers, handlers, frames));
    }

    private void invoke(Method method, Object constant, int register) {
        code.u1(Opcodes.GETSTATIC).u2(owner.fieldFor(constant));
        for (int i = 0; i < method.getParameterCount() - 1; i++) {
            code.u1(Opcodes.ALOAD).u1(FIRST_REGISTER + register + i);
        }
        code.u1(Opcodes.ALOAD_1)
                .u1(Opcodes.INVOKEINTERFACE)
                .u2(pool.method(method.getDeclaringClass(), method.getName(), typeOf(method)))
                .u1(method.getParameterCount() + 1)
                .u1(0);
    }

    private void store(int register) {
        registers = Math.max(registers, register + 1);
        code.u1(Opcodes.ASTORE).u1(FIRST_REGISTER + register);
    }

    private int jump(int opcode) {
        int at = code.size();
        code.u1(opcode).u2(0);
        return at;
    }

    private void land(int jump, int register) {
        code.setU2(jump + 1, code.size() - jump);
        describeFrame(register + 1, new Bytes().u2(0));
        // Two targets at one offset would have to share a frame.
        code.u1(Opcodes.NOP);
    }

    /** Tells the verifier what the variables and the stack hold at a target. */
    private void describeFrame(int liveRegisters, Bytes stack) {
        Bytes frame = new Bytes().u1(FULL_FRAME).u2(code.size() - lastFrame - 1).u2(FIRST_REGISTER + liveRegisters);
        objectVariable(frame.u1(UNUSED_VARIABLE), entry.getParameterTypes()[0]);
        for (int i = 0; i < liveRegisters; i++) {
            objectVariable(frame, Object.class);
        }
        frames.add(frame.add(stack));
        lastFrame = code.size();
    }

    private Bytes objectVariable(Bytes frame, Class<?> type) {
        return frame.u1(OBJECT_VARIABLE).u2(pool.type(type.getName()));
    }

    private static MethodType typeOf(Method method) {
        return MethodType.methodType(method.getReturnType(), method.getParameterTypes());
    }
}
