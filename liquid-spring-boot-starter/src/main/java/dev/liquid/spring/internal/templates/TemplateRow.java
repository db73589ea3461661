package dev.liquid.spring.internal.templates;

import dev.liquid.loaders.TemplateSource;
import dev.liquid.spring.internal.jdbc.Sql;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.sql.Clob;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Types;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads a template from the first column of a row, whatever type the application gave that column. */
final class TemplateRow {
    private TemplateRow() {}

    static Optional<TemplateSource> read(ResultSet row, Sql sql, String location) throws SQLException {
        // PostgreSQL's large objects, which is what Hibernate makes of @Lob. Its driver reads them only in a
        // transaction.
        if ("oid".equals(row.getMetaData().getColumnTypeName(1))) {
            long id = row.getLong(1);
            return row.wasNull()
                    ? Optional.empty()
                    : ofBytes(
                            sql.query("select lo_get(cast(? as oid))", object -> object.getBytes(1), id)
                                    .get(0),
                            location);
        }
        return switch (row.getMetaData().getColumnType(1)) {
            case Types.BINARY, Types.VARBINARY, Types.LONGVARBINARY, Types.BLOB -> ofBytes(row.getBytes(1), location);
            case Types.CLOB, Types.NCLOB -> {
                Clob text = row.getClob(1);
                yield text == null
                        ? Optional.empty()
                        : Optional.of(TemplateSource.of(
                                text.length() == 0 ? "" : text.getSubString(1, Math.toIntExact(text.length()))));
            }
            default -> Optional.ofNullable(row.getString(1)).map(TemplateSource::of);
        };
    }

    private static Optional<TemplateSource> ofBytes(byte @Nullable [] bytes, String location) {
        return bytes == null
                ? Optional.empty()
                : Optional.of(
                        TemplateSource.of(location, () -> new ByteArrayInputStream(bytes), StandardCharsets.UTF_8));
    }
}
