package org.tracesheet.storage.h2;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Locale;
import org.h2.api.ErrorCode;

/** A statement of a {@link SyncedConnection} that may change something, and so must keep out of the {@link CheckpointLock}. */
record SyncedStatement(Object statement, Connection connection, H2Store store) implements InvocationHandler {

    static final Duration PATIENCE = Duration.ofSeconds(10);
    private static final Duration ONE_TRY = Duration.ofMillis(20);

    /** A long query must not hold up everyone's saving. A select can still lock rows, or wrap an insert. */
    static boolean onlyReads(String sql) {
        String lower = sql.stripLeading().toLowerCase(Locale.ROOT);
        return lower.startsWith("select") && !lower.contains("for update") && !lower.contains(" table (");
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // a proxy equals itself alone
    public Object invoke(Object self, Method method, Object[] arguments) throws Throwable {
        if (method.getName().equals("equals")) {
            return self == arguments[0];
        }
        if (!method.getName().startsWith("execute")
                || (arguments != null && arguments[0] instanceof String sql && onlyReads(sql))) {
            return SyncedConnection.call(statement, method, arguments);
        }
        Object result = execute(method, arguments);
        if (connection.getAutoCommit()) {
            store.syncAfterWrite();
        }
        return result;
    }

    /** Waits for a locked row in short tries, and lets others save between them. A batch cannot be tried again. */
    private Object execute(Method method, Object[] arguments) throws Throwable {
        boolean batch = method.getName().endsWith("Batch");
        H2Store.waitForRows(connection, batch ? PATIENCE : ONE_TRY);
        long began = System.nanoTime();
        while (true) {
            try {
                return SyncedConnection.change(store, statement, method, arguments);
            } catch (SQLException failure) {
                if (batch
                        || failure.getErrorCode() != ErrorCode.LOCK_TIMEOUT_1
                        || System.nanoTime() - began > PATIENCE.toNanos()) {
                    throw failure;
                }
                store.lull().letPass();
            }
        }
    }
}
