package dev.liquid.spring.internal.jdbc;

import java.sql.Connection;
import java.util.Map;
import java.util.Optional;
import javax.sql.DataSource;
import org.hibernate.engine.spi.SessionImplementor;
import org.hibernate.resource.jdbc.spi.LogicalConnectionImplementor;
import org.springframework.jdbc.datasource.ConnectionHolder;
import org.springframework.jdbc.datasource.DelegatingDataSource;
import org.springframework.jdbc.datasource.TransactionAwareDataSourceProxy;
import org.springframework.jdbc.datasource.lookup.AbstractRoutingDataSource;
import org.springframework.orm.jpa.EntityManagerFactoryInfo;
import org.springframework.orm.jpa.EntityManagerHolder;
import org.springframework.transaction.support.TransactionSynchronizationManager;
import org.springframework.util.ClassUtils;

/** Finds the connection that the current thread has already taken from a data source. It needs spring-jdbc. */
public final class HeldConnection {
    private static final boolean HAS_HIBERNATE = isPresent("org.springframework.orm.jpa.EntityManagerHolder")
            && isPresent("org.hibernate.engine.spi.SessionImplementor");

    private HeldConnection() {}

    private static boolean isPresent(String className) {
        return ClassUtils.isPresent(className, HeldConnection.class.getClassLoader());
    }

    public static Optional<Connection> of(DataSource dataSource) {
        DataSource target = withoutTransactionProxy(dataSource);
        if (TransactionSynchronizationManager.getResource(target) instanceof ConnectionHolder holder
                && holder.getConnectionHandle() != null) {
            return Optional.of(holder.getConnection());
        }
        return HAS_HIBERNATE ? OpenSession.connectionOf(target) : Optional.empty();
    }

    /** Spring binds a transaction to the data source behind this proxy. */
    public static DataSource withoutTransactionProxy(DataSource dataSource) {
        DataSource target =
                dataSource instanceof TransactionAwareDataSourceProxy proxy ? proxy.getTargetDataSource() : null;
        return target == null ? dataSource : target;
    }

    /** Whether the data source picks a database by something on the current thread. */
    static boolean isRouting(DataSource dataSource) {
        DataSource target = dataSource instanceof DelegatingDataSource outer ? outer.getTargetDataSource() : null;
        return target != null ? isRouting(target) : dataSource instanceof AbstractRoutingDataSource;
    }

    /** With open-in-view, Hibernate keeps its connection from the first query to the end of the request. */
    private static final class OpenSession {
        static Optional<Connection> connectionOf(DataSource dataSource) {
            for (Map.Entry<Object, Object> bound :
                    TransactionSynchronizationManager.getResourceMap().entrySet()) {
                if (bound.getKey() instanceof EntityManagerFactoryInfo factory
                        && dataSource.equals(factory.getDataSource())
                        && bound.getValue() instanceof EntityManagerHolder holder
                        && holder.getEntityManager().isOpen()
                        && holder.getEntityManager().getDelegate() instanceof SessionImplementor session) {
                    LogicalConnectionImplementor logical =
                            session.getJdbcCoordinator().getLogicalConnection();
                    if (logical.isPhysicallyConnected()) {
                        return Optional.of(logical.getPhysicalConnection());
                    }
                }
            }
            return Optional.empty();
        }
    }
}
