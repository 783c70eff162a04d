package org.tracesheet.storage.h2;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.sql.Connection;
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
            case "close" -> close(method, arguments);
            default -> work(method, arguments);
        };
    }

    private @Nullable Object close(Method method, Object[] arguments) throws Throwable {
        try {
            return change(store, connection, method, arguments); // it rolls back
        } finally {
            afterClose.run();
        }
    }

    private @Nullable Object work(Method method, Object[] arguments) throws Throwable {
        if (store.hasFailed()) {
            throw H2Store.failure(null);
        }
        return switch (method.getName()) {
            case "commit" -> commit(method, arguments);
            case "rollback" -> rollBack(method, arguments);
            // Turning it on commits.
            case "setAutoCommit" ->
                H2Store.hasChanges(connection) ? commit(method, arguments) : call(connection, method, arguments);
            case "createStatement", "prepareCall" -> changing(method, arguments);
            case "prepareStatement" ->
                SyncedStatement.onlyReads((String) arguments[0])
                        ? call(connection, method, arguments)
                        : changing(method, arguments);
            default -> call(connection, method, arguments);
        };
    }

    private @Nullable Object commit(Method method, Object[] arguments) throws Throwable {
        if (H2Store.hasChanges(connection)) {
            change(store, connection, method, arguments);
            store.syncAfterWrite();
            return null;
        }
        call(connection, method, arguments);
        if (!TransactionSynchronizationManager.isCurrentTransactionReadOnly()) {
            // A repeated request finds its work done and writes nothing, yet it too is about to say "saved".
            store.syncOthersWrites();
        }
        return null;
    }

    private @Nullable Object rollBack(Method method, Object[] arguments) throws Throwable {
        if (arguments != null || H2Store.hasChanges(connection)) {
            return change(store, connection, method, arguments);
        }
        connection.commit(); // the same here, but a rollback makes H2 forget every statement that it has parsed
        return null;
    }

    private Object changing(Method factory, Object[] sql) throws Throwable {
        return proxy(factory.getReturnType(), new SyncedStatement(call(connection, factory, sql), connection, store));
    }

    static Object change(H2Store store, Object target, Method method, Object[] arguments) throws Throwable {
        store.lull().beginChange();
        try {
            return call(target, method, arguments);
        } finally {
            store.lull().endChange();
        }
    }

    private static <T> T proxy(Class<T> type, InvocationHandler handler) {
        return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
    }

    static Object call(Object target, Method method, Object[] arguments) throws Throwable {
        try {
            return method.invoke(target, arguments);
        } catch (InvocationTargetException e) {
            throw e.getTargetException();
        }
    }
}
