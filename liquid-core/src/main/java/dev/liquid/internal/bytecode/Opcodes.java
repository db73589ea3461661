package dev.liquid.internal.bytecode;

/** The instructions that these classes need. */
final class Opcodes {
    static final int NOP = 0x00;
    static final int SIPUSH = 0x11;
    static final int ALOAD = 0x19;
    static final int ALOAD_0 = 0x2A;
    static final int ALOAD_1 = 0x2B;
    static final int AALOAD = 0x32;
    static final int ASTORE = 0x3A;
    static final int DUP = 0x59;
    static final int IFEQ = 0x99;
    static final int GOTO = 0xA7;
    static final int ARETURN = 0xB0;
    static final int RETURN = 0xB1;
    static final int GETSTATIC = 0xB2;
    static final int PUTSTATIC = 0xB3;
    static final int INVOKESPECIAL = 0xB7;
    static final int INVOKESTATIC = 0xB8;
    static final int INVOKEINTERFACE = 0xB9;

    private Opcodes() {}
}
