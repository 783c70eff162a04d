package org.tracesheet.security;

import jakarta.servlet.http.HttpServletRequest;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.autoconfigure.condition.ConditionalOnExpression;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.convert.ConversionService;
import org.springframework.core.convert.support.GenericConversionService;
import org.springframework.core.serializer.support.DeserializingConverter;
import org.springframework.core.serializer.support.SerializationFailedException;
import org.springframework.core.serializer.support.SerializingConverter;
import org.springframework.dao.DataAccessException;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.session.Session;
import org.springframework.session.SessionRepository;
import org.springframework.session.config.annotation.web.http.EnableSpringHttpSession;
import org.springframework.session.jdbc.JdbcIndexedSessionRepository;
import org.springframework.session.jdbc.PostgreSqlJdbcIndexedSessionRepositoryCustomizer;
import org.springframework.transaction.support.TransactionOperations;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;

/** Stores HTTP sessions in PostgreSQL, so that every node knows them. With H2 the one node keeps them in memory. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnWebApplication
@ConditionalOnExpression("!environment.getProperty('spring.datasource.url', '').isBlank()")
@EnableSpringHttpSession
public class DatabaseSessionConfiguration {

    private static final Logger LOG = LoggerFactory.getLogger(DatabaseSessionConfiguration.class);
    private static final String READ_FAILURE_ATTRIBUTE = DatabaseSessionConfiguration.class.getName();

    private final JdbcIndexedSessionRepository table;

    DatabaseSessionConfiguration(JdbcTemplate jdbc, @Value("${server.servlet.session.timeout}") Duration timeout) {
        table = new JdbcIndexedSessionRepository(jdbc, TransactionOperations.withoutTransaction());
        table.setDefaultMaxInactiveInterval(timeout);
        table.setConversionService(attributeConversion());
        new PostgreSqlJdbcIndexedSessionRepositoryCustomizer().customize(table);
    }

    /** Throws the failure to read this request's session, if any, so that an outage is not taken for a sign-out. */
    public static void rethrowReadFailure(HttpServletRequest request) {
        if (request.getAttribute(READ_FAILURE_ATTRIBUTE) instanceof DataAccessException failure) {
            throw failure;
        }
    }

    @Bean
    SessionRepository<?> sessionRepository() {
        return new OutageTolerantSessions<>(table);
    }

    @Scheduled(initialDelay = 10, fixedDelay = 10, timeUnit = TimeUnit.MINUTES)
    void deleteExpired() {
        table.cleanUpExpiredSessions();
    }

    /** Java serialisation, but an attribute whose class an upgrade has renamed reads as absent instead of failing. */
    @SuppressWarnings("NullAway") // a Converter may return null
    static ConversionService attributeConversion() {
        GenericConversionService conversion = new GenericConversionService();
        conversion.addConverter(Object.class, byte[].class, new SerializingConverter());
        conversion.addConverter(byte[].class, Object.class, bytes -> {
            try {
                return new DeserializingConverter().convert(bytes);
            } catch (SerializationFailedException unknownClass) {
                return null;
            }
        });
        return conversion;
    }

    /** Sessions are read and saved in a filter. A failure there would skip the page that returns an unsaved answer. */
    private record OutageTolerantSessions<S extends Session>(SessionRepository<S> sessions)
            implements SessionRepository<S> {

        @Override
        public S createSession() {
            return sessions.createSession();
        }

        @Override
        public @Nullable S findById(String id) {
            try {
                // A cookie left from H2 can decode to a NUL, which PostgreSQL would refuse as if it were down.
                return id.indexOf('\0') >= 0 ? null : sessions.findById(id);
            } catch (DataAccessException failure) {
                if (RequestContextHolder.getRequestAttributes() instanceof ServletRequestAttributes current) {
                    current.getRequest().setAttribute(READ_FAILURE_ATTRIBUTE, failure);
                }
                return null;
            }
        }

        @Override
        public void save(S session) {
            try {
                sessions.save(session);
            } catch (DataAccessException failure) {
                LOG.warn("A session could not be saved: {}", failure.getClass().getName());
            }
        }

        @Override
        public void deleteById(String id) {
            sessions.deleteById(id);
        }
    }
}
