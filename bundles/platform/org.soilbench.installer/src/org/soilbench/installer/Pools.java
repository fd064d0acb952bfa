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
        pool(IProfile.PROP_CACHE).ifPresent(pools::add);
        pool(IProfile.PROP_SHARED_CACHE).ifPresent(pools::add);
        return pools;
    }

    /** Deletes the files of what is no longer installed. p2's own collector would spare those that are running. */
    void sweep() {
        pool(IProfile.PROP_CACHE).filter(IArtifactRepository::isModifiable).ifPresent(pool -> {
            Set<IArtifactKey> unused =
                    new HashSet<>(pool.query(ArtifactKeyQuery.ALL_KEYS, null).toSet());
            profile.query(QueryUtil.createIUAnyQuery(), null).forEach(unit -> unused.removeAll(unit.getArtifacts()));
            if (!unused.isEmpty()) {
                pool.removeDescriptors(unused.toArray(IArtifactKey[]::new), new NullProgressMonitor());
            }
        });
    }

    private Optional<IArtifactRepository> pool(String property) {
        String folder = profile.getProperty(property);
        if (folder == null || !new File(folder, "artifacts.xml").exists()) {
            return Optional.empty();
        }
        try {
            return Optional.of(
                    p2.getService(IArtifactRepositoryManager.class).loadRepository(new File(folder).toURI(), null));
        } catch (ProvisionException unreadable) {
            return Optional.empty();
        }
    }
}
