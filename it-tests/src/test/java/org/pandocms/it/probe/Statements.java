package org.pandocms.it.probe;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.sql.DriverManager;
import java.sql.SQLException;
import org.pandocms.core.Pando;
import org.pandocms.core.api.RouteHandler;
import org.pandocms.core.api.RouteRequest;
import org.pandocms.core.api.RouteResponse;

/** Tells how many queries the server's own H2 has run, by H2's count. */
@ApplicationScoped
public class Statements implements RouteHandler {
    @Inject
    Pando pando;

    @Override
    public RouteResponse handle(RouteRequest request) {
        var database = pando.settings().database();
        try (var connection = DriverManager.getConnection(database.url(), database.user(), database.password());
                var statement = connection.createStatement()) {
            statement.execute("SET QUERY_STATISTICS TRUE");
            try (var rows = statement.executeQuery(
                    "SELECT SUM(EXECUTION_COUNT) FROM INFORMATION_SCHEMA.QUERY_STATISTICS WHERE SQL_STATEMENT ILIKE 'SELECT%' AND SQL_STATEMENT NOT LIKE '%QUERY_STATISTICS%'")) {
                rows.next();
                return RouteResponse.json(rows.getLong(1));
            }
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }
}
