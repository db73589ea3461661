package dev.liquid.internal.bytecode;

import java.util.List;

/** The content of a method's {@code Code} attribute. */
record MethodBody(Bytes code, int variables, List<Bytes> handlers, List<Bytes> frames) {
    /** A constant, two values and the context. */
    private static final int MOST_STACK = 4;

    static MethodBody straight(Bytes code) {
        return new MethodBody(code, 1, List.of(), List.of());
    }

    Bytes toBytes(ConstantPool pool) {
        Bytes body = new Bytes().u2(MOST_STACK).u2(variables).u4(code.size()).add(code);
        return body.add(Bytes.table(handlers)).u2(1).attribute(pool.text("StackMapTable"), Bytes.table(frames));
    }
}
