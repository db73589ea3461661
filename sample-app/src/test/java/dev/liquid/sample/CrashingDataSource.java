package dev.liquid.sample;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Set;
import javax.sql.DataSource;
import org.springframework.jdbc.datasource.DelegatingDataSource;

/** Acts on a database as the death of the process does: the open transaction is lost, and no later statement arrives. */
final class CrashingDataSource extends DelegatingDataSource {
    private static final Set<String> STEPS = Set.of("prepareStatement", "createStatement", "commit");

    private final ThreadLocal<Integer> stepsLeft = ThreadLocal.withInitial(() -> Integer.MAX_VALUE);

    CrashingDataSource(DataSource real) {
        super(real);
    }

    /** Runs some work until a number of statements and commits have passed, and returns whether it crashed. */
    boolean crashesAfter(int steps, Runnable work) {
        stepsLeft.set(steps);
        try {
            work.run();
            return false;
        } catch (RuntimeException failure) {
            if (stepsLeft.get() >= 0) {
                throw failure;
            }
            return true;
        } finally {
            stepsLeft.remove();
        }
    }

    @Override
    public Connection getConnection() throws SQLException {
        Connection real = super.getConnection();
        return (Connection) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {Connection.class}, (proxy, method, arguments) -> {
                    if (STEPS.contains(method.getName())) {
                        stepsLeft.set(stepsLeft.get() - 1);
                        if (stepsLeft.get() < 0) {
                            real.rollback();
                            throw new SQLException("Crashed");
                        }
                    }
                    try {
                        return method.invoke(real, arguments);
                    } catch (InvocationTargetException failed) {
                        throw failed.getCause();
                    }
                });
    }
}
