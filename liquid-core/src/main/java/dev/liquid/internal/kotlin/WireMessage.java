package dev.liquid.internal.kotlin;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A message in protobuf's wire format, in which Kotlin keeps its metadata. Of its fields only numbers and messages are read. */
final class WireMessage {
    private static final int VARINT = 0;
    private static final int FIXED_64 = 1;
    private static final int DELIMITED = 2;
    private static final int FIXED_32 = 5;

    private final Map<Integer, Integer> numbers = new HashMap<>();
    private final Map<Integer, List<ByteBuffer>> messages = new HashMap<>();

    WireMessage(ByteBuffer bytes) {
        while (bytes.hasRemaining()) {
            int tag = varint(bytes);
            switch (tag & 7) {
                case VARINT -> numbers.put(tag >>> 3, varint(bytes));
                case DELIMITED ->
                    messages.computeIfAbsent(tag >>> 3, field -> new ArrayList<>())
                            .add(delimited(bytes));
                case FIXED_64 -> bytes.getLong();
                case FIXED_32 -> bytes.getInt();
                default -> throw new IllegalArgumentException("Unknown wire type in the tag " + tag);
            }
        }
    }

    /** Takes the bytes that follow their own length. */
    static ByteBuffer delimited(ByteBuffer bytes) {
        int length = varint(bytes);
        ByteBuffer part = bytes.slice(bytes.position(), length);
        bytes.position(bytes.position() + length);
        return part;
    }

    private static int varint(ByteBuffer bytes) {
        long value = 0;
        for (int shift = 0; ; shift += 7) {
            byte part = bytes.get();
            value |= (long) (part & Byte.MAX_VALUE) << shift;
            if (part >= 0) {
                return (int) value;
            }
        }
    }

    int number(int field, int ifAbsent) {
        return numbers.getOrDefault(field, ifAbsent);
    }

    List<WireMessage> messages(int field) {
        return messages.getOrDefault(field, List.of()).stream()
                .map(bytes -> new WireMessage(bytes.duplicate()))
                .toList();
    }

    /** An absent message is empty. */
    WireMessage message(int field) {
        return messages(field).stream().findFirst().orElseGet(() -> new WireMessage(ByteBuffer.allocate(0)));
    }
}
