package org.tracesheet.storage.database;

import java.math.BigDecimal;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Types;
import java.time.OffsetDateTime;
import java.util.Base64;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tracesheet.language.BadInputException;

/** The column types that a backup can hold. Each value is written as text that is the same for both databases. */
public enum SqlType {
    INTEGER(Types.BIGINT, ResultSet::getObject, Long::valueOf),
    DECIMAL(Types.NUMERIC, ResultSet::getBigDecimal, BigDecimal::new),
    BOOLEAN(Types.BOOLEAN, ResultSet::getObject, Boolean::valueOf),
    TEXT(Types.VARCHAR, ResultSet::getString, text -> text),
    TIMESTAMP(
            Types.TIMESTAMP_WITH_TIMEZONE,
            (row, column) -> row.getObject(column, OffsetDateTime.class),
            OffsetDateTime::parse),
    BYTES(Types.VARBINARY, ResultSet::getBytes, text -> Base64.getDecoder().decode(text));

    private interface ValueGetter {
        @Nullable
        Object get(ResultSet row, int column) throws SQLException;
    }

    private final int sqlType;

    @SuppressWarnings("ImmutableEnumChecker") // these functions have no state
    private final ValueGetter getter;

    @SuppressWarnings("ImmutableEnumChecker")
    private final Function<String, Object> parser;

    SqlType(int sqlType, ValueGetter getter, Function<String, Object> parser) {
        this.sqlType = sqlType;
        this.getter = getter;
        this.parser = parser;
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
        Object value = getter.get(row, column);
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
            insert.setNull(column, sqlType);
        } else {
            insert.setObject(column, parser.apply(text));
        }
    }
}
