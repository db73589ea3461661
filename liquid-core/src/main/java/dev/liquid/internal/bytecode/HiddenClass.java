package dev.liquid.internal.bytecode;

import java.lang.constant.ConstantDescs;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.invoke.TypeDescriptor;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;

/** A class with one method, whose constants are static final fields. No text of a template gets into its bytes. */
final class HiddenClass {
    private static final String NAME = HiddenClass.class.getPackageName() + ".HotTemplate";
    private static final int MAGIC = 0xCAFEBABE;
    private static final int JAVA_17 = 61;
    private static final MethodType NO_ARGUMENTS = MethodType.methodType(void.class);

    final ConstantPool pool = new ConstantPool();
    private final Class<?> superclass;
    private final List<Object> constants = new ArrayList<>();
    private final List<Bytes> fields = new ArrayList<>();

    /** The static initializer so far. The array of the constants stays on its stack. */
    private final Bytes initializer = new Bytes();

    HiddenClass(Class<?> superclass) {
        this.superclass = superclass;
        initializer
                .u1(Opcodes.INVOKESTATIC)
                .u2(pool.method(MethodHandles.class, "lookup", MethodType.methodType(MethodHandles.Lookup.class)))
                .u1(Opcodes.INVOKESTATIC)
                .u2(pool.method(
                        HiddenClass.class,
                        "constantsOf",
                        MethodType.methodType(Object[].class, MethodHandles.Lookup.class)));
    }

    /** Called by the static initializer. */
    static Object[] constantsOf(MethodHandles.Lookup own) throws IllegalAccessException {
        return MethodHandles.classData(own, ConstantDescs.DEFAULT_NAME, Object[].class);
    }

    /** Adds a field that holds the constant, and returns its index in the pool. */
    int fieldFor(Object constant) {
        String name = "constant" + constants.size();
        int field = pool.field(NAME, name, Object.class);
        fields.add(member(Modifier.STATIC | Modifier.FINAL, name, Object.class).u2(0));
        initializer.u1(Opcodes.DUP).u1(Opcodes.SIPUSH).u2(constants.size()).u1(Opcodes.AALOAD);
        initializer.u1(Opcodes.PUTSTATIC).u2(field);
        constants.add(constant);
        return field;
    }

    Object instantiate(String method, MethodType type, MethodBody body) {
        try {
            return MethodHandles.lookup()
                    .defineHiddenClassWithClassData(classFile(method, type, body), constants.toArray(), true)
                    .lookupClass()
                    .getDeclaredConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(NAME, e);
        }
    }

    private byte[] classFile(String method, MethodType type, MethodBody body) {
        Bytes constructor = new Bytes()
                .u1(Opcodes.ALOAD_0)
                .u1(Opcodes.INVOKESPECIAL)
                .u2(pool.method(superclass, "<init>", NO_ARGUMENTS))
                .u1(Opcodes.RETURN);
        List<Bytes> methods = List.of(
                method(Modifier.STATIC, "<clinit>", NO_ARGUMENTS, MethodBody.straight(initializer.u1(Opcodes.RETURN))),
                method(0, "<init>", NO_ARGUMENTS, MethodBody.straight(constructor)),
                method(Modifier.PUBLIC, method, type, body));
        List<Bytes> interfaces = List.of();
        List<Bytes> attributes = List.of();
        Bytes afterPool = new Bytes()
                .u2(Modifier.FINAL)
                .u2(pool.type(NAME))
                .u2(pool.type(superclass.getName()))
                .add(Bytes.table(interfaces))
                .add(Bytes.table(fields))
                .add(Bytes.table(methods))
                .add(Bytes.table(attributes));
        return new Bytes()
                .u4(MAGIC)
                .u2(0)
                .u2(JAVA_17)
                .add(pool.toBytes())
                .add(afterPool)
                .toArray();
    }

    private Bytes method(int access, String name, MethodType type, MethodBody body) {
        return member(access, name, type).u2(1).attribute(pool.text("Code"), body.toBytes(pool));
    }

    private Bytes member(int access, String name, TypeDescriptor type) {
        return new Bytes().u2(access).u2(pool.text(name)).u2(pool.text(type.descriptorString()));
    }
}
