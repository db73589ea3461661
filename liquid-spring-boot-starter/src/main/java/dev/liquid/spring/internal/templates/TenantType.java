package dev.liquid.spring.internal.templates;

import java.math.BigInteger;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Types;
import java.util.UUID;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The type of an application's tenant column. Only PostgreSQL needs to be told: the others convert a string. */
enum TenantType {
    TEXT(".*"),
    UUID_VALUE("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}"),
    NUMBER("0|-?[1-9][0-9]{0,18}");

    private final Pattern ids;

    TenantType(String ids) {
        this.ids = Pattern.compile(ids, Pattern.DOTALL);
    }

    /** Whether a column of this type can hold the id. If not, that tenant has no templates. */
    boolean holds(String id) {
        return ids.matcher(id).matches() && (this != NUMBER || new BigInteger(id).bitLength() < Long.SIZE);
    }

    void bind(PreparedStatement statement, int index, @Nullable String id) throws SQLException {
        if (id != null) {
            switch (this) {
                case TEXT -> statement.setString(index, id);
                case UUID_VALUE -> statement.setObject(index, UUID.fromString(id));
                case NUMBER -> statement.setLong(index, Long.parseLong(id));
            }
        } else if (this == UUID_VALUE) {
            statement.setNull(index, Types.OTHER, "uuid");
        } else {
            statement.setNull(index, this == TEXT ? Types.VARCHAR : Types.BIGINT);
        }
    }
}
