package org.tracesheet.lti.platform;

import java.util.List;
import java.util.Optional;
import org.springframework.dao.DuplicateKeyException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;
import org.tracesheet.language.BadInputException;
import org.tracesheet.language.Text;
import org.tracesheet.lti.Platform;
import org.tracesheet.web.HttpStatusException;

/** The stored registrations and their deployments. */
@Component
public class PlatformRepository {
    private final JdbcClient jdbc;

    PlatformRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    public List<Platform> all() {
        return where("true order by name, id");
    }

    public Optional<Platform> find(long id) {
        return where("id = ?", id).stream().findFirst();
    }

    public Platform get(long id) {
        return find(id).orElseThrow(HttpStatusException::notFound);
    }

    /** A login may leave out the client id, which will do while the issuer has only one. */
    public Optional<Platform> named(String issuer, String clientId) {
        List<Platform> found = where("issuer = ?", issuer).stream()
                .filter(platform -> clientId.isEmpty() || platform.clientId().equals(clientId))
                .toList();
        return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
    }

    /** Stores it, new or changed, with exactly these deployments approved. */
    @Transactional
    public long save(Platform platform, List<String> deployments) {
        platform.check();
        deployments.forEach(one -> Platform.require(one, Text.of("lti.platform.deployments"), Platform.LONGEST_ID));
        try {
            jdbc.sql(platform.id() == 0 ? """
                            insert into lti_platform
                            (name, issuer, client_id, authorization_url, token_url, key_set_url, audience) values
                            (:name, :issuer, :clientId, :authorizationUrl, :tokenUrl, :keySetUrl, :audience)""" : """
                            update lti_platform set name = :name, issuer = :issuer, client_id = :clientId,
                            authorization_url = :authorizationUrl, token_url = :tokenUrl, key_set_url = :keySetUrl,
                            audience = :audience where id = :id""").paramSource(platform).update();
        } catch (DuplicateKeyException registered) {
            throw new BadInputException("lti.platform.twice");
        }
        long id = named(platform.issuer(), platform.clientId())
                .orElseThrow(HttpStatusException::notFound)
                .id();
        jdbc.sql("delete from lti_deployment where platform_id = ?").param(id).update();
        deployments.stream().distinct().forEach(deployment -> add(id, deployment, true));
        return id;
    }

    public void remove(long id) {
        jdbc.sql("delete from lti_platform where id = ?").param(id).update();
    }

    List<String> deployments(long id, boolean approved) {
        return jdbc.sql("select deployment from lti_deployment where platform_id = ? and approved = ? order by 1")
                .params(id, approved)
                .query((row, n) -> row.getString(1))
                .list();
    }

    /** Whether a deployment is approved. One that is new is noted for an administrator. */
    public boolean admits(long id, String deployment) {
        if (deployments(id, true).contains(deployment)) {
            return true;
        }
        try {
            add(id, deployment, false);
            return false;
        } catch (DuplicateKeyException noted) {
            return false;
        }
    }

    void approve(long id, String deployment) {
        jdbc.sql("update lti_deployment set approved = true where platform_id = ? and deployment = ?")
                .params(id, deployment)
                .update();
    }

    private void add(long id, String deployment, boolean approved) {
        jdbc.sql("insert into lti_deployment (platform_id, deployment, approved) values (?, ?, ?)")
                .params(id, deployment, approved)
                .update();
    }

    private List<Platform> where(String condition, Object... values) {
        return jdbc.sql("select * from lti_platform where " + condition)
                .params(values)
                .query((row, n) -> new Platform(
                        row.getLong("id"),
                        row.getString("name"),
                        row.getString("issuer"),
                        row.getString("client_id"),
                        row.getString("authorization_url"),
                        row.getString("token_url"),
                        row.getString("key_set_url"),
                        row.getString("audience")))
                .list();
    }
}
