package dev.liquid.internal.text;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/**
 * An estimate of the heap that one parsed template takes. It grows after parsing, because a template gets a plan for
 * each context in which it is printed. The figures are measured, and {@code CacheMemoryTest} holds them to the truth.
 */
public final class Footprint {
    /** The objects that even an empty template has. */
    private static final long TEMPLATE_BYTES = 800;

    /** The nodes for one word or mark of markup. */
    private static final long TOKEN_BYTES = 48;

    /** The object for one piece of static text, without the text. */
    private static final long STATIC_TEXT_BYTES = 100;

    private static final byte MARK = 1;
    private static final byte LETTER = 2;

    /** The kind of each ASCII character, or 0 for space. The last entry stands for all others. */
    private static final byte[] KINDS = kinds();

    private long bytes;

    // One for each entry of a cache that has this template. They are weak, or one tenant could keep another's entry
    // alive.
    private @Nullable WeakReference<Runnable> firstListener;
    private @Nullable Set<Runnable> otherListeners;

    /** Counts all of a source as markup, until {@link #staticText} says otherwise. */
    public Footprint(String source) {
        // Names and strings in the markup are copies of the source's text.
        bytes = TEMPLATE_BYTES + 2 * ofText(source) + TOKEN_BYTES * tokens(source);
    }

    /** Returns the bytes of a string's characters. */
    public static long ofText(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > 0xFF) {
                return 2L * text.length();
            }
        }
        return text.length();
    }

    /** Notes that a part of the source is printed as it is. */
    public synchronized void staticText(String text) {
        bytes += STATIC_TEXT_BYTES - TOKEN_BYTES * tokens(text);
    }

    /** Counts the words and the marks, such as a dot or a bar. */
    private static long tokens(String text) {
        long count = 0;
        int inWord = 0;
        for (int i = 0; i < text.length(); i++) {
            // Without a branch, because the processor cannot guess where words end.
            int kind = KINDS[Math.min(text.charAt(i), KINDS.length - 1)];
            int letter = kind / LETTER;
            count += (kind & MARK) | (letter & ~inWord);
            inWord = letter;
        }
        return count;
    }

    private static byte[] kinds() {
        byte[] kinds = new byte[0x81];
        for (char c = ' ' + 1; c < kinds.length; c++) {
            kinds[c] = c > 0x7F || Character.isLetterOrDigit(c) ? LETTER : MARK;
        }
        return kinds;
    }

    public void grow(long more) {
        List<Runnable> listeners = new ArrayList<>();
        synchronized (this) {
            bytes += more;
            Runnable first = firstListener == null ? null : firstListener.get();
            if (first != null) {
                listeners.add(first);
            }
            if (otherListeners != null) {
                listeners.addAll(otherListeners);
            }
        }
        for (Runnable listener : listeners) {
            listener.run();
        }
    }

    /** Whether several entries of a cache have had this template. */
    public synchronized boolean isShared() {
        return otherListeners != null;
    }

    /** The caller must keep the listener alive. */
    public synchronized void onGrowth(Runnable listener) {
        if (firstListener == null || firstListener.refersTo(null)) {
            firstListener = new WeakReference<>(listener);
            return;
        }
        if (otherListeners == null) {
            otherListeners = Collections.newSetFromMap(new WeakHashMap<>());
        }
        otherListeners.add(listener);
    }

    public synchronized long bytes() {
        return bytes;
    }
}
