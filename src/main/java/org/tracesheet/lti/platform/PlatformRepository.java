package org.tracesheet.lti.platform;

import java.util.List;
import java.util.Optional;
import org.springframework.dao.DuplicateKeyException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import org.springframework.transaction.annotation.Transactional;
import org.tracesheet.language.BadInputException;
import org.tracesheet.lti.Platform;
import org.tracesheet.web.HttpStatusException;

/** The registered LMSs and their deployments. */
@Repository
public class PlatformRepository {
    private static final String INSERT = """
            insert into lti_platform (name, issuer, client_id, authorization_url, token_url, key_set_url, audience)
            values (:name, :issuer, :clientId, :authorizationUrl, :tokenUrl, :keySetUrl, :audience)""";
    private static final String UPDATE = """
            update lti_platform set name = :name, issuer = :issuer, client_id = :clientId, audience = :audience,
            authorization_url = :authorizationUrl, token_url = :tokenUrl, key_set_url = :keySetUrl where id = :id""";

    private final JdbcClient jdbc;

    PlatformRepository(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    public List<Platform> findAll() {
        return select("order by name, id").list();
    }

    public Optional<Platform> find(long id) {
        return select("where id = ?", id).optional();
    }

    public Platform get(long id) {
        return find(id).orElseThrow(HttpStatusException::notFound);
    }

    /** A login may leave out the client id, as long as the issuer has only one registration. */
    public Optional<Platform> findByIssuer(String issuer, String clientId) {
        List<Platform> found = select("where issuer = ?", issuer).list().stream()
                .filter(platform -> clientId.isEmpty() || platform.clientId().equals(clientId))
                .toList();
        return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
    }

    /** Inserts or updates a registration, with exactly these deployments approved. */
    @Transactional
    public void save(Platform platform, List<String> deployments) {
        platform.validate(deployments);
        try {
            jdbc.sql(platform.id() == 0 ? INSERT : UPDATE).paramSource(platform).update();
        } catch (DuplicateKeyException registered) {
            throw new BadInputException("lti.platform.twice");
        }
        Platform saved =
                findByIssuer(platform.issuer(), platform.clientId()).orElseThrow(HttpStatusException::notFound);
        update("delete from lti_deployment where platform_id = ?", saved.id());
        deployments.stream().distinct().forEach(deployment -> addDeployment(saved.id(), deployment, true));
    }

    public void delete(long id) {
        update("delete from lti_platform where id = ?", id);
    }

    List<String> findDeployments(long id, boolean approved) {
        return jdbc.sql("select deployment from lti_deployment where platform_id = ? and approved = ? order by 1")
                .params(id, approved)
                .query((row, n) -> row.getString(1))
                .list();
    }

    /** Returns whether a deployment is approved. An unknown one is stored for an administrator to approve. */
    public boolean checkDeployment(long id, String deployment) {
        if (findDeployments(id, true).contains(deployment)) {
            return true;
        }
        try {
            addDeployment(id, deployment, false);
            return false;
        } catch (DuplicateKeyException alreadyWaiting) {
            return false;
        }
    }

    void approveDeployment(long id, String deployment) {
        update("update lti_deployment set approved = true where platform_id = ? and deployment = ?", id, deployment);
    }

    private void addDeployment(long id, String name, boolean approved) {
        update("insert into lti_deployment (platform_id, deployment, approved) values (?, ?, ?)", id, name, approved);
    }

    private JdbcClient.MappedQuerySpec<Platform> select(String clause, Object... values) {
        return jdbc.sql("select * from lti_platform " + clause).params(values).query(Platform.class);
    }

    private void update(String sql, Object... values) {
        jdbc.sql(sql).params(values).update();
    }
}
