package dev.liquid.bench.engines;

import dev.liquid.bench.model.Stock;
import dev.liquid.bench.model.Stocks;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** The floor: Java that writes the table's bytes, escapes its strings and allocates nothing. */
public final class HandWrittenTable {
    private static final byte[] ODD_ROW = utf8("\n<tr class=\"odd\">\n  <td>");
    private static final byte[] EVEN_ROW = utf8("\n<tr class=\"even\">\n  <td>");
    private static final byte[] LINK = utf8("</td>\n  <td><a href=\"/stocks/");
    private static final byte[] TITLE = utf8("\" title=\"");
    private static final byte[] LINK_TEXT = utf8("\">");
    private static final byte[] NAME = utf8("</a></td>\n  <td>");
    private static final byte[] SECTOR = utf8("</td>\n  <td>");
    private static final byte[] PRICE = utf8("</td>\n  <td class=\"price\">");
    private static final byte[] CHANGE_DOWN = utf8("</td>\n  <td class=\"down\">");
    private static final byte[] CHANGE_UP = utf8("</td>\n  <td class=\"up\">+");
    private static final byte[] PERCENT_DOWN = utf8("</td><td class=\"down\">");
    private static final byte[] PERCENT_UP = utf8("</td><td class=\"up\">+");
    private static final byte[] VOLUME = utf8("%</td>\n  <td>");
    private static final byte[] ROW_END = utf8("</td>\n</tr>");
    private static final byte[][] ENTITIES = new byte[128][];

    static {
        ENTITIES['&'] = utf8("&amp;");
        ENTITIES['<'] = utf8("&lt;");
        ENTITIES['>'] = utf8("&gt;");
        ENTITIES['"'] = utf8("&quot;");
        ENTITIES['\''] = utf8("&#39;");
    }

    private HandWrittenTable() {}

    public static Job job() throws IOException {
        String source = Sources.read("liquid/table.liquid");
        byte[] head = utf8(source.substring(0, source.indexOf("{% for")));
        byte[] foot = utf8(source.substring(source.indexOf("\n</tbody>")));
        List<Stock> stocks = Stocks.rows(20);
        ThreadLocal<byte[]> buffers = ThreadLocal.withInitial(() -> new byte[16 * 1024]);
        return sink -> {
            byte[] page = buffers.get();
            int at = put(page, 0, head);
            for (int i = 0; i < stocks.size(); i++) {
                at = row(page, at, i, stocks.get(i));
            }
            sink.write(page, 0, put(page, at, foot));
            return sink;
        };
    }

    private static int row(byte[] page, int at, int index, Stock stock) {
        boolean down = stock.getChange() < 0;
        at = integer(page, put(page, at, index % 2 == 0 ? ODD_ROW : EVEN_ROW), index + 1);
        at = escaped(page, put(page, at, LINK), stock.getSymbol());
        at = escaped(page, put(page, at, TITLE), stock.getNote());
        at = escaped(page, put(page, at, LINK_TEXT), stock.getSymbol());
        at = escaped(page, put(page, at, NAME), stock.getName());
        at = escaped(page, put(page, at, SECTOR), stock.getSector());
        at = escaped(page, put(page, at, PRICE), stock.getPrice().toString());
        at = twoDecimals(page, put(page, at, down ? CHANGE_DOWN : CHANGE_UP), stock.getChange());
        at = twoDecimals(page, put(page, at, down ? PERCENT_DOWN : PERCENT_UP), stock.getPercent());
        at = integer(page, put(page, at, VOLUME), stock.getVolume());
        return put(page, at, ROW_END);
    }

    private static int escaped(byte[] page, int at, String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c >= ENTITIES.length) {
                int codePoint = text.codePointAt(i);
                at = put(page, at, utf8(Character.toString(codePoint)));
                i += Character.charCount(codePoint) - 1;
            } else if (ENTITIES[c] == null) {
                page[at++] = (byte) c;
            } else {
                at = put(page, at, ENTITIES[c]);
            }
        }
        return at;
    }

    private static int twoDecimals(byte[] page, int at, double value) {
        if (value < 0) {
            page[at++] = '-';
        }
        long hundredths = Math.round(Math.abs(value) * 100);
        at = integer(page, at, hundredths / 100);
        page[at++] = '.';
        page[at++] = (byte) ('0' + hundredths / 10 % 10);
        page[at++] = (byte) ('0' + hundredths % 10);
        return at;
    }

    private static int integer(byte[] page, int at, long value) {
        int end = at + 1;
        for (long rest = value; rest >= 10; rest /= 10) {
            end++;
        }
        for (int i = end - 1; i >= at; i--) {
            page[i] = (byte) ('0' + value % 10);
            value /= 10;
        }
        return end;
    }

    private static int put(byte[] page, int at, byte[] bytes) {
        System.arraycopy(bytes, 0, page, at, bytes.length);
        return at + bytes.length;
    }

    private static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
