package org.tracesheet.storage;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import org.jspecify.annotations.Nullable;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/**
 * H2 returns from a commit before the change is on disk. These connections return only after it is, and throw if it
 * cannot be. As they sit below JPA, JDBC and Flyway alike, no code has to remember to ask.
 */
final class SyncedConnection implements InvocationHandler {

    private final Connection connection;
    private final H2Store store;
    private final Runnable afterClose;

    private SyncedConnection(Connection connection, H2Store store, Runnable afterClose) {
        this.connection = connection;
        this.store = store;
        this.afterClose = afterClose;
    }

    static Connection over(Connection connection, H2Store store, Runnable afterClose) {
        return proxy(Connection.class, new SyncedConnection(connection, store, afterClose));
    }

    @Override
    public @Nullable Object invoke(Object self, Method method, Object[] arguments) throws Throwable {
        return switch (method.getName()) {
            case "equals" -> System.identityHashCode(self) == System.identityHashCode(arguments[0]);
            case "hashCode", "toString", "isClosed" -> call(connection, method, arguments);
            case "isValid" -> !store.hasFailed() && connection.isValid(0);
            case "close" -> close();
            default -> work(method, arguments);
        };
    }

    private @Nullable Object work(Method method, Object[] arguments) throws Throwable {
        if (store.hasFailed()) {
            throw H2Store.failure(null);
        }
        if (method.getName().equals("commit")) {
            return commit();
        }
        Object result = call(connection, method, arguments);
        return result instanceof Statement && connection.getAutoCommit()
                ? syncing(method.getReturnType(), result)
                : result;
    }

    private @Nullable Object commit() throws SQLException {
        boolean wrote = H2Store.hasChanges(connection);
        connection.commit();
        if (wrote) {
            store.syncAfterWrite();
        } else if (!TransactionSynchronizationManager.isCurrentTransactionReadOnly()) {
            // A repeated request finds its work done and writes nothing, yet it too is about to say "saved".
            store.syncOthersWrites();
        }
        return null;
    }

    private @Nullable Object close() throws SQLException {
        try {
            connection.close();
            return null;
        } finally {
            afterClose.run();
        }
    }

    /** Outside a transaction, each statement is a commit. */
    private Object syncing(Class<?> type, Object statement) {
        return proxy(type, (self, method, arguments) -> {
            if (method.getName().equals("equals")) {
                return System.identityHashCode(self) == System.identityHashCode(arguments[0]);
            }
            Object result = call(statement, method, arguments);
            if (method.getName().startsWith("execute") && !method.getName().equals("executeQuery")) {
                store.syncAfterWrite();
            }
            return result;
        });
    }

    private static <T> T proxy(Class<T> type, InvocationHandler handler) {
        return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
    }

    private static Object call(Object target, Method method, Object[] arguments) throws Throwable {
        try {
            return method.invoke(target, arguments);
        } catch (InvocationTargetException e) {
            throw e.getTargetException();
        }
    }
}
