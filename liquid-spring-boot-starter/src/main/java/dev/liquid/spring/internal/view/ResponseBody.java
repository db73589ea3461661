package dev.liquid.spring.internal.view;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.web.util.WebUtils;

/**
 * Takes a finished page in the one write of a buffered render, and passes the engine's buffer on without a copy. The
 * response is untouched until then, so a failure leaves it to the error page.
 */
final class ResponseBody extends OutputStream {
    private final String template;
    private final HttpServletRequest request;
    private final HttpServletResponse response;
    private boolean written;
    private @Nullable IOException failure;

    ResponseBody(String template, HttpServletRequest request, HttpServletResponse response) {
        this.template = template;
        this.request = request;
        this.response = response;
    }

    /** Returns false for an include, a fragment and an event, which share the response with others. */
    static boolean isWhole(HttpServletRequest request, HttpServletResponse response) {
        // Nothing but its private wrapper shows that FragmentsRendering is the caller.
        boolean fragment = response.getClass().getName().startsWith("org.springframework.web.servlet.view.");
        return !fragment && !WebUtils.isIncludeRequest(request) && !response.isCommitted();
    }

    @Override
    public void write(int b) {
        throw new IllegalStateException("A buffered render writes its page at once");
    }

    @Override
    public void write(byte[] page, int offset, int length) {
        written = true;
        try {
            send(page, offset, length);
        } catch (IOException e) {
            // Kept from the engine, which would report a visitor who left as a fault of the template.
            failure = e;
        }
    }

    /** Ends a render that succeeded. An empty page has not been written yet. */
    void finish() throws IOException {
        if (failure != null) {
            throw failure;
        }
        if (!written) {
            send(new byte[0], 0, 0);
        }
    }

    private void send(byte[] page, int offset, int length) throws IOException {
        MediaType chosen = ContentTypes.ofController(request, response);
        Charset charset = chosen == null || chosen.getCharset() == null ? UTF_8 : chosen.getCharset();
        response.setContentType(
                chosen == null ? ContentTypes.ofTemplate(template) : new MediaType(chosen, charset).toString());

        // The other parts of a response use the writer, but an event's writer has the platform's charset.
        boolean whole = isWhole(request, response);
        boolean asBytes = whole || MediaType.TEXT_EVENT_STREAM.equalsTypeAndSubtype(chosen);
        Writer writer = asBytes ? null : writerIfFree();
        OutputStream stream = writer == null ? streamIfFree() : null;
        if (stream == null) {
            response.getWriter().write(new String(page, offset, length, UTF_8));
        } else if (charset.equals(UTF_8)) {
            sendBytes(stream, page, offset, length, whole);
        } else {
            byte[] recoded = new String(page, offset, length, UTF_8).getBytes(charset);
            sendBytes(stream, recoded, 0, recoded.length, whole);
        }
    }

    private void sendBytes(OutputStream stream, byte[] bytes, int offset, int length, boolean whole)
            throws IOException {
        if (whole && isEmpty()) {
            response.setContentLength(length);
        }
        stream.write(bytes, offset, length);
    }

    /** The controller may have written a byte-order mark. The servlet API tells only by refusing to size the buffer. */
    private boolean isEmpty() {
        try {
            response.setBufferSize(response.getBufferSize());
            return true;
        } catch (IllegalStateException hasContent) {
            return false;
        }
    }

    private @Nullable Writer writerIfFree() throws IOException {
        try {
            return response.getWriter();
        } catch (IllegalStateException streamInUse) {
            return null;
        }
    }

    private @Nullable OutputStream streamIfFree() throws IOException {
        try {
            return response.getOutputStream();
        } catch (IllegalStateException writerInUse) {
            return null;
        }
    }
}
