package dev.liquid.internal.bytecode;

import java.lang.invoke.MethodType;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;

/** The constants of one class file. Each method returns the index of its entry. */
final class ConstantPool {
    private static final int UTF8 = 1;
    private static final int CLASS = 7;
    private static final int FIELD = 9;
    private static final int METHOD = 10;
    private static final int INTERFACE_METHOD = 11;
    private static final int NAME_AND_TYPE = 12;

    private final Map<Bytes, Integer> entries = new LinkedHashMap<>();

    /** Only names from this library come here, which are ASCII. */
    int text(String ascii) {
        return indexOf(new Bytes().u1(UTF8).u2(ascii.length()).add(ascii.getBytes(StandardCharsets.US_ASCII)));
    }

    int type(String name) {
        return indexOf(new Bytes().u1(CLASS).u2(text(name.replace('.', '/'))));
    }

    int field(String owner, String name, Class<?> type) {
        return member(FIELD, owner, name, type.descriptorString());
    }

    int method(Class<?> owner, String name, MethodType type) {
        return member(owner.isInterface() ? INTERFACE_METHOD : METHOD, owner.getName(), name, type.descriptorString());
    }

    private int member(int tag, String owner, String name, String descriptor) {
        int nameAndType = indexOf(new Bytes().u1(NAME_AND_TYPE).u2(text(name)).u2(text(descriptor)));
        return indexOf(new Bytes().u1(tag).u2(type(owner)).u2(nameAndType));
    }

    private int indexOf(Bytes entry) {
        return entries.computeIfAbsent(entry, added -> entries.size() + 1);
    }

    Bytes toBytes() {
        Bytes pool = new Bytes().u2(entries.size() + 1);
        entries.keySet().forEach(pool::add);
        return pool;
    }
}
