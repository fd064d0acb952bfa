package org.soilbench.installer;

import static org.soilbench.installer.Installer.MESSAGES;

import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.equinox.p2.core.IProvisioningAgent;
import org.eclipse.equinox.p2.core.ProvisionException;
import org.eclipse.equinox.p2.engine.ProvisioningContext;
import org.eclipse.equinox.p2.query.QueryUtil;
import org.eclipse.equinox.p2.repository.IRepositoryManager;
import org.eclipse.equinox.p2.repository.artifact.IArtifactRepository;
import org.eclipse.equinox.p2.repository.artifact.IArtifactRepositoryManager;
import org.eclipse.equinox.p2.repository.metadata.IMetadataRepository;
import org.eclipse.equinox.p2.repository.metadata.IMetadataRepositoryManager;
import org.soilbench.engine.text.Failure;

/** A p2 repository to install from. */
public final class Repository {
    /** Where a project from {@code soilbench new} builds its repository. */
    private static final String OF_A_PROJECT = "site/target/repository";

    private static final String HTTP_RULE = "p2.httpRule";
    private static final boolean HTTP_ALLOWED = "allow".equals(System.getProperty(HTTP_RULE));

    private final IProvisioningAgent p2;
    private final String name;
    private final URI location;
    private final Shelf shelf;

    /** @param name a folder, a zip file or a URL */
    Repository(IProvisioningAgent p2, String name) throws Failure {
        this.p2 = p2;
        this.name = name;
        location = locate(name);
        // p2 keeps what it has loaded, and the repository may have been rebuilt since.
        forget();
        try {
            IMetadataRepository metadata =
                    p2.getService(IMetadataRepositoryManager.class).loadRepository(location, null);
            IArtifactRepository artifacts =
                    p2.getService(IArtifactRepositoryManager.class).loadRepository(location, null);
            var latest = QueryUtil.createLatestQuery(QueryUtil.createIUGroupQuery());
            shelf = new Stocktake(metadata, List.of(artifacts))
                    .of(metadata.query(latest, null).toSet());
        } catch (ProvisionException e) {
            throw new Failure(
                    e.getStatus().getCode() == ProvisionException.REPOSITORY_NOT_FOUND
                            ? MESSAGES.text("repository.not-one", name)
                            : MESSAGES.text("repository.unreadable", name, Statuses.explain(e.getStatus())),
                    e);
        } finally {
            forget();
        }
    }

    /** The latest version of each feature in it. */
    public Shelf shelf() {
        return shelf;
    }

    /** As the user gave it. */
    public String name() {
        return name;
    }

    /** Lets p2 use this repository and no other, not even one that it refers to. */
    ProvisioningContext context() {
        var context = new ProvisioningContext(p2);
        context.setMetadataRepositories(location);
        context.setArtifactRepositories(location);
        context.setProperty(ProvisioningContext.FOLLOW_REPOSITORY_REFERENCES, "false");
        context.setProperty(ProvisioningContext.FOLLOW_ARTIFACT_REPOSITORY_REFERENCES, "false");
        return context;
    }

    /** Keeps it out of p2's list of known repositories, where it would be contacted again unasked. */
    void forget() {
        for (IRepositoryManager<?> manager : List.<IRepositoryManager<?>>of(
                p2.getService(IMetadataRepositoryManager.class), p2.getService(IArtifactRepositoryManager.class))) {
            manager.removeRepository(location);
        }
    }

    private static URI locate(String name) throws Failure {
        if (name.matches("(?i)(https?|jar):.*")) {
            checkPlainHttp(name);
            return url(name);
        }
        Path path;
        try {
            path = name.matches("(?i)file:.*") ? Path.of(url(name)) : Path.of(name);
        } catch (IllegalArgumentException e) {
            throw new Failure(MESSAGES.text("repository.unreadable", name, e.getMessage()), e);
        }
        if (!Files.exists(path)) {
            throw new Failure(MESSAGES.text("repository.missing", name));
        }
        path = Files.isDirectory(path.resolve(OF_A_PROJECT)) ? path.resolve(OF_A_PROJECT) : path;
        URI file = path.toAbsolutePath().normalize().toFile().toURI();
        return Files.isDirectory(path) ? file : URI.create("jar:" + file + "!/");
    }

    /** p2 would try HTTPS in its place, and fail obscurely. Only within this machine can no one alter the code. */
    private static void checkPlainHttp(String name) throws Failure {
        if (name.matches("(?i)(jar:)?http://(localhost|127\\.0\\.0\\.1|\\[::1])(:\\d+)?(/.*)?")) {
            System.setProperty(HTTP_RULE, "allow");
        } else if (name.matches("(?i)(jar:)?http:.*") && !HTTP_ALLOWED) {
            throw new Failure(MESSAGES.text("repository.plain-http", name));
        }
    }

    private static URI url(String name) throws Failure {
        try {
            boolean zip = name.matches("(?i)https?:.*\\.zip");
            return new URI((zip ? "jar:" + name + "!/" : name).replace(" ", "%20"));
        } catch (URISyntaxException e) {
            throw new Failure(MESSAGES.text("repository.unreadable", name, e.getReason()), e);
        }
    }
}
