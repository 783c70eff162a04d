package org.tracesheet.storage.h2;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Locale;
import org.h2.api.ErrorCode;

/** A statement of a {@link SyncedConnection} that may change data, and so runs under the {@link CheckpointLock}. */
record SyncedStatement(Object statement, Connection connection, H2Store store) implements InvocationHandler {

    static final Duration LOCK_TIMEOUT = Duration.ofSeconds(10);
    private static final Duration LOCK_TIMEOUT_PER_TRY = Duration.ofMillis(20);

    /** A plain query takes no lock, so that a long one delays no commit. A select can still lock rows or insert. */
    static boolean isReadOnly(String sql) {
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
                || (arguments != null && arguments[0] instanceof String sql && isReadOnly(sql))) {
            return SyncedConnection.call(statement, method, arguments);
        }
        Object result = execute(method, arguments);
        if (connection.getAutoCommit()) {
            store.syncAfterWrite();
        }
        return result;
    }

    /** Waits for a row lock in short tries, so that checkpoints can run between them. A batch cannot be retried. */
    private Object execute(Method method, Object[] arguments) throws Throwable {
        boolean batch = method.getName().endsWith("Batch");
        H2Store.setLockTimeout(connection, batch ? LOCK_TIMEOUT : LOCK_TIMEOUT_PER_TRY);
        long began = System.nanoTime();
        while (true) {
            try {
                return SyncedConnection.change(store, statement, method, arguments);
            } catch (SQLException failure) {
                if (batch
                        || failure.getErrorCode() != ErrorCode.LOCK_TIMEOUT_1
                        || System.nanoTime() - began > LOCK_TIMEOUT.toNanos()) {
                    throw failure;
                }
                store.checkpointLock().awaitCheckpoint();
            }
        }
    }
}
