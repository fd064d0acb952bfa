package org.soilbench.installer;

import java.io.File;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.equinox.p2.core.IProvisioningAgent;
import org.eclipse.equinox.p2.core.ProvisionException;
import org.eclipse.equinox.p2.engine.IProfile;
import org.eclipse.equinox.p2.metadata.IArtifactKey;
import org.eclipse.equinox.p2.query.QueryUtil;
import org.eclipse.equinox.p2.repository.artifact.ArtifactKeyQuery;
import org.eclipse.equinox.p2.repository.artifact.IArtifactRepository;
import org.eclipse.equinox.p2.repository.artifact.IArtifactRepositoryManager;
import org.soilbench.engine.plugin.Home;

/** The folders that hold an installation's bundles: its own, and beside a read-only one the user's. */
final class Pools {
    private final IProvisioningAgent p2;
    private final IProfile profile;

    Pools(IProvisioningAgent p2, IProfile profile) {
        this.p2 = p2;
        this.profile = profile;
    }

    List<IArtifactRepository> all() {
        List<IArtifactRepository> pools = new ArrayList<>();
        own().ifPresent(pools::add);
        pool(Home.folder().toFile()).filter(pool -> !pools.contains(pool)).ifPresent(pools::add);
        return pools;
    }

    /** Deletes the files of what is no longer installed. p2's own collector would spare those that are running. */
    void sweep() {
        own().filter(IArtifactRepository::isModifiable).ifPresent(pool -> {
            Set<IArtifactKey> unused =
                    new HashSet<>(pool.query(ArtifactKeyQuery.ALL_KEYS, null).toSet());
            profile.query(QueryUtil.createIUAnyQuery(), null).forEach(unit -> unused.removeAll(unit.getArtifacts()));
            if (!unused.isEmpty()) {
                pool.removeDescriptors(unused.toArray(IArtifactKey[]::new), new NullProgressMonitor());
            }
        });
    }

    private Optional<IArtifactRepository> own() {
        return Optional.ofNullable(profile.getProperty(IProfile.PROP_CACHE))
                .map(File::new)
                .flatMap(this::pool);
    }

    private Optional<IArtifactRepository> pool(File folder) {
        if (!new File(folder, "artifacts.xml").exists()) {
            return Optional.empty();
        }
        try {
            return Optional.of(p2.getService(IArtifactRepositoryManager.class).loadRepository(folder.toURI(), null));
        } catch (ProvisionException unreadable) {
            return Optional.empty();
        }
    }
}
