package dev.liquid.spring.internal.helpers;

/**
 * A piece of a formatted message.
 *
 * @param text not yet escaped; an argument that needs no escaping in HTML is a {@code SafeHtml}
 * @param argument false for the message's own text
 */
record MessagePart(CharSequence text, boolean argument) {
    static MessagePart ofMessage(String text) {
        return new MessagePart(text, false);
    }

    static MessagePart ofArgument(CharSequence text) {
        return new MessagePart(text, true);
    }
}
