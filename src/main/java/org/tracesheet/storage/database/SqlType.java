package org.tracesheet.storage.database;

import java.math.BigDecimal;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Types;
import java.time.OffsetDateTime;
import java.util.Base64;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.tracesheet.language.BadInputException;

/** The column types that a backup can hold. Each value is written as text that is the same for both databases. */
public enum SqlType {
    INTEGER(Types.BIGINT),
    DECIMAL(Types.NUMERIC),
    BOOLEAN(Types.BOOLEAN),
    TEXT(Types.VARCHAR),
    TIMESTAMP(Types.TIMESTAMP_WITH_TIMEZONE),
    BYTES(Types.VARBINARY);

    private final int jdbcType;

    SqlType(int jdbcType) {
        this.jdbcType = jdbcType;
    }

    static SqlType named(String name) {
        return switch (name.toLowerCase(Locale.ROOT)) {
            case "smallint", "integer", "bigint", "int2", "int4", "int8", "serial", "bigserial" -> INTEGER;
            case "numeric" -> DECIMAL;
            case "boolean", "bool" -> BOOLEAN;
            case "character", "character varying", "bpchar", "varchar", "text" -> TEXT;
            case "timestamp with time zone", "timestamptz" -> TIMESTAMP;
            case "binary varying", "bytea" -> BYTES;
            default -> throw new BadInputException("storage.backup.column-type", name);
        };
    }

    public @Nullable String read(ResultSet row, int column) throws SQLException {
        Object value = switch (this) {
            case INTEGER, BOOLEAN -> row.getObject(column);
            case DECIMAL -> row.getBigDecimal(column);
            case TEXT -> row.getString(column);
            case TIMESTAMP -> row.getObject(column, OffsetDateTime.class);
            case BYTES -> row.getBytes(column);
        };
        if (value instanceof byte[] bytes) {
            return Base64.getEncoder().encodeToString(bytes);
        }
        if (value instanceof OffsetDateTime timestamp) {
            return timestamp.toInstant().toString();
        }
        return value == null ? null : value.toString();
    }

    public void write(PreparedStatement insert, int column, @Nullable String text) throws SQLException {
        if (text == null) {
            insert.setNull(column, jdbcType);
        } else {
            insert.setObject(column, parse(text));
        }
    }

    private Object parse(String text) {
        return switch (this) {
            case INTEGER -> Long.valueOf(text);
            case DECIMAL -> new BigDecimal(text);
            case BOOLEAN -> Boolean.valueOf(text);
            case TEXT -> text;
            case TIMESTAMP -> OffsetDateTime.parse(text);
            case BYTES -> Base64.getDecoder().decode(text);
        };
    }
}
