package org.tracesheet.storage;

import com.zaxxer.hikari.HikariDataSource;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/**
 * H2 returns from a commit before the change is on disk. These connections return only after it is, and throw if it
 * cannot be. As they sit below JPA, JDBC and Flyway alike, no code has to remember to ask.
 */
class SyncingDataSource extends HikariDataSource {

    private final GroupedSync disk = new GroupedSync();

    @Override
    public Connection getConnection() throws SQLException {
        Connection connection = super.getConnection();
        return proxy(Connection.class, (self, method, arguments) -> switch (method.getName()) {
            case "equals" -> System.identityHashCode(self) == System.identityHashCode(arguments[0]);
            case "commit" -> commit(connection);
            case "createStatement", "prepareStatement", "prepareCall" -> {
                Object statement = call(connection, method, arguments);
                yield connection.getAutoCommit() ? syncing(connection, method.getReturnType(), statement) : statement;
            }
            default -> call(connection, method, arguments);
        });
    }

    private @Nullable Object commit(Connection connection) throws SQLException {
        boolean wrote = hasChanges(connection);
        connection.commit();
        if (wrote) {
            disk.afterWrite(connection);
        } else if (!TransactionSynchronizationManager.isCurrentTransactionReadOnly()) {
            // A repeated request finds its work done and writes nothing, yet it too is about to say "saved".
            disk.afterOthersWrites(connection);
        }
        return null;
    }

    /** Outside a transaction, each statement is a commit. */
    private Object syncing(Connection connection, Class<?> type, Object statement) {
        return proxy(type, (self, method, arguments) -> {
            if (method.getName().equals("equals")) {
                return System.identityHashCode(self) == System.identityHashCode(arguments[0]);
            }
            Object result = call(statement, method, arguments);
            if (method.getName().startsWith("execute") && !method.getName().equals("executeQuery")) {
                disk.afterWrite(connection);
            }
            return result;
        });
    }

    private static boolean hasChanges(Connection connection) throws SQLException {
        try (PreparedStatement query = connection.prepareStatement("select transaction_id()");
                ResultSet result = query.executeQuery()) {
            return result.next() && result.getString(1) != null;
        }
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
