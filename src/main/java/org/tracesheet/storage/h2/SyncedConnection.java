package org.tracesheet.storage.h2;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import org.jspecify.annotations.Nullable;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/**
 * A JDBC connection whose commit returns only once the change is on disk, and throws if it cannot be. H2 alone would
 * return earlier. It sits below JPA, JdbcClient and Flyway alike, so no other code has to ask for a sync.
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

    static Connection wrap(Connection connection, H2Store store, Runnable afterClose) {
        return proxy(Connection.class, new SyncedConnection(connection, store, afterClose));
    }

    @Override
    public @Nullable Object invoke(Object self, Method method, Object[] arguments) throws Throwable {
        return switch (method.getName()) {
            case "equals" -> System.identityHashCode(self) == System.identityHashCode(arguments[0]);
            case "hashCode", "toString", "isClosed" -> call(connection, method, arguments);
            case "isValid" -> !store.hasFailed() && connection.isValid(0);
            case "close" -> close(method, arguments);
            default -> whileHealthy(method, arguments);
        };
    }

    private @Nullable Object close(Method method, Object[] arguments) throws Throwable {
        try {
            return change(store, connection, method, arguments); // it rolls back
        } finally {
            afterClose.run();
        }
    }

    private @Nullable Object whileHealthy(Method method, Object[] arguments) throws Throwable {
        if (store.hasFailed()) {
            throw H2Store.failure(null);
        }
        return switch (method.getName()) {
            case "commit" -> commit(method, arguments);
            case "rollback" -> rollBack(method, arguments);
            // Turning it on commits.
            case "setAutoCommit" ->
                H2Store.hasChanges(connection) ? commit(method, arguments) : call(connection, method, arguments);
            case "createStatement", "prepareCall" -> syncedStatement(method, arguments);
            case "prepareStatement" ->
                SyncedStatement.isReadOnly((String) arguments[0])
                        ? call(connection, method, arguments)
                        : syncedStatement(method, arguments);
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
        // With no changes a commit does the same, and a rollback would make H2 forget every parsed statement.
        connection.commit();
        return null;
    }

    private Object syncedStatement(Method factory, Object[] sql) throws Throwable {
        return proxy(factory.getReturnType(), new SyncedStatement(call(connection, factory, sql), connection, store));
    }

    /** Calls a method that may change data, so never during a checkpoint. */
    static Object change(H2Store store, Object target, Method method, Object[] arguments) throws Throwable {
        store.checkpointLock().beginChange();
        try {
            return call(target, method, arguments);
        } finally {
            store.checkpointLock().endChange();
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
