package org.soilbench.installer;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.equinox.internal.p2.engine.SimpleProfileRegistry;
import org.eclipse.equinox.p2.core.IProvisioningAgent;
import org.eclipse.equinox.p2.engine.IEngine;
import org.eclipse.equinox.p2.engine.IProfile;
import org.eclipse.equinox.p2.engine.IProfileRegistry;
import org.eclipse.equinox.p2.engine.IProvisioningPlan;
import org.eclipse.equinox.p2.engine.ProvisioningContext;
import org.eclipse.equinox.p2.engine.query.UserVisibleRootQuery;
import org.eclipse.equinox.p2.metadata.IInstallableUnit;
import org.eclipse.equinox.p2.planner.IPlanner;
import org.eclipse.equinox.p2.planner.IProfileChangeRequest;
import org.eclipse.equinox.p2.query.QueryUtil;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkEvent;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.startlevel.BundleStartLevel;
import org.osgi.framework.startlevel.FrameworkStartLevel;
import org.soilbench.engine.AtomicFile;
import org.soilbench.engine.plugin.Home;
import org.soilbench.engine.text.Failure;
import org.soilbench.engine.text.Messages;
import org.soilbench.engine.text.Text;

/**
 * Installs and removes features through p2. A change is made whole or not at all, and shows at the next start. While
 * one installer is open, another process waits for it.
 */
public final class Installer implements AutoCloseable {
    static final Messages MESSAGES = Messages.of(Installer.class);

    private final FileChannel lock;
    private final IProvisioningAgent p2;

    /** What a command did, and what needed no doing. */
    public record Result(List<Feature> changed, List<Text> notes) {}

    private Installer(FileChannel lock, IProvisioningAgent p2) {
        this.lock = lock;
        this.p2 = p2;
    }

    /** Starts p2, which nothing else needs. */
    public static Installer open() throws Failure {
        IProvisioningAgent p2 = agent();
        Path file = Home.configuration().resolve("soilbench.lock");
        try {
            FileChannel lock = FileChannel.open(file, CREATE, WRITE);
            lock.lock();
            // Another process may have changed the installation since p2 last read it.
            if (p2.getService(IProfileRegistry.class) instanceof SimpleProfileRegistry registry) {
                registry.resetProfiles();
            }
            return new Installer(lock, p2);
        } catch (IOException e) {
            throw AtomicFile.cannotWrite(file, e);
        }
    }

    /** The repository that came with the product. */
    public Repository shipped() throws Failure {
        return repository(Home.repository().toString());
    }

    /** The repository in a folder, in a zip file or at a URL. */
    public Repository repository(String name) throws Failure {
        return new Repository(p2, name);
    }

    /** What will be there at the next start. */
    public Shelf installed() throws Failure {
        IProfile profile = profile();
        return new Stocktake(profile, new Pools(p2, profile).all())
                .of(profile.query(new UserVisibleRootQuery(), null).toSet());
    }

    /** What is installed and what a repository offers, to choose from. */
    public Basket basket(Repository from) throws Failure {
        Shelf installed = installed();
        Set<String> fixed = new LinkedHashSet<>();
        for (Feature feature : installed.features()) {
            if (isFixed(installed, feature)) {
                fixed.add(feature.id());
            }
        }
        return new Basket(from.shelf(), installed, fixed);
    }

    /** Whether a feature is part of an installation that this user cannot write to, and so must stay. */
    private boolean isFixed(Shelf installed, Feature feature) throws Failure {
        return "true"
                .equals(profile().getInstallableUnitProperty(installed.unit(feature), "org.eclipse.equinox.p2.base"));
    }

    /** Installs types, features or suites, each in place of any other version. */
    public Result install(Repository from, List<String> words) throws Failure {
        Shelf installed = installed();
        Set<Feature> adding = new LinkedHashSet<>();
        List<Text> notes = new ArrayList<>();
        for (String word : words) {
            List<Feature> found = from.shelf().find(word);
            if (found.isEmpty() && installed.find(word).isEmpty()) {
                throw new Failure(MESSAGES.text("install.unknown", word, from.name()));
            }
            List<Feature> wanted =
                    found.stream().filter(offer -> !isThere(offer, installed)).toList();
            adding.addAll(wanted);
            if (wanted.isEmpty()) {
                notes.add(MESSAGES.text("install.already", word));
            }
            noteNamesake(from.shelf(), word, notes);
        }
        change(from, adding, List.of());
        return new Result(List.copyOf(adding), notes);
    }

    /** Removes types, features or the shipped repository's suites. */
    public Result remove(List<String> words) throws Failure {
        Shelf installed = installed();
        Shelf shipped = Files.isDirectory(Home.repository()) ? shipped().shelf() : Shelf.EMPTY;
        Set<Feature> removing = new LinkedHashSet<>();
        List<Text> notes = new ArrayList<>();
        for (String word : words) {
            List<Feature> found = new ArrayList<>(installed.find(word));
            if (found.isEmpty()) {
                shipped.find(word)
                        .forEach(offer -> installed.feature(offer.id()).ifPresent(found::add));
            }
            if (found.isEmpty()) {
                throw new Failure(MESSAGES.text("remove.absent", word));
            }
            removing.addAll(found);
            noteNamesake(shipped, word, notes);
        }
        apply(offline(), List.of(), installed, removing);
        return new Result(List.copyOf(removing), notes);
    }

    /** Installs features of a repository and removes installed ones, in one step. */
    public void change(Repository from, Collection<Feature> adding, Collection<Feature> removing) throws Failure {
        Shelf installed = installed();
        Set<Feature> leaving = new LinkedHashSet<>();
        removing.forEach(there -> installed.feature(there.id()).ifPresent(leaving::add));
        adding.forEach(offer -> installed.feature(offer.id()).ifPresent(leaving::add));
        List<Feature> together = new ArrayList<>(installed.features());
        together.removeAll(leaving);
        for (Feature offer : adding) {
            refuseClash(offer, together);
            together.add(offer);
        }
        try {
            apply(from.context(), from.shelf().units(adding), installed, leaving);
        } finally {
            from.forget();
        }
    }

    /** Deletes the files of what was removed. Call it last, since this process may still be using them. */
    public void sweep() throws Failure {
        new Pools(p2, profile()).sweep();
    }

    @Override
    public void close() {
        try {
            lock.close();
        } catch (IOException e) {
            // The lock ends with the process.
        }
    }

    private void apply(
            ProvisioningContext context, List<IInstallableUnit> adding, Shelf installed, Set<Feature> leaving)
            throws Failure {
        if (adding.isEmpty() && leaving.isEmpty()) {
            return;
        }
        for (Feature feature : leaving) {
            // p2 would report success and do nothing.
            if (isFixed(installed, feature)) {
                throw new Failure(MESSAGES.text("remove.read-only", feature.handle(), Home.folder()));
            }
        }
        IPlanner planner = p2.getService(IPlanner.class);
        IProfileChangeRequest request = planner.createChangeRequest(profile());
        request.removeAll(installed.units(leaving));
        for (IInstallableUnit unit : adding) {
            request.add(unit);
            request.setInstallableUnitProfileProperty(unit, IProfile.PROP_PROFILE_ROOT_IU, "true");
        }
        IProvisioningPlan plan = planner.getProvisioningPlan(request, context, new NullProgressMonitor());
        check(plan.getStatus());
        for (Feature feature : leaving) {
            var query = QueryUtil.createIUQuery(installed.unit(feature));
            if (plan.getRemovals().query(query, null).isEmpty()) {
                throw new Failure(MESSAGES.text("remove.needed", feature.handle()));
            }
        }
        check(p2.getService(IEngine.class).perform(plan, new NullProgressMonitor()));
    }

    private static void check(IStatus status) throws Failure {
        if (Statuses.failed(status)) {
            throw new Failure(MESSAGES.text("change.failed", Statuses.explain(status)));
        }
    }

    private static boolean isThere(Feature offer, Shelf installed) {
        return installed
                .feature(offer.id())
                .filter(there -> there.version().equals(offer.version()))
                .isPresent();
    }

    /** Two modules of one type would make each other unusable. */
    private static void refuseClash(Feature offer, List<Feature> others) throws Failure {
        for (Feature other : others) {
            Optional<String> type =
                    offer.types().stream().filter(other.types()::contains).findFirst();
            if (type.isPresent()) {
                throw new Failure(MESSAGES.text("install.clash", offer.id(), type.get(), other.id()));
            }
        }
    }

    private static void noteNamesake(Shelf shelf, String word, List<Text> notes) {
        if (shelf.suites().containsKey(word) && shelf.features().stream().anyMatch(one -> one.isCalled(word))) {
            notes.add(MESSAGES.text("change.namesake", word, Shelf.SUITE + word));
        }
    }

    private ProvisioningContext offline() {
        var context = new ProvisioningContext(p2);
        context.setMetadataRepositories();
        context.setArtifactRepositories();
        return context;
    }

    private IProfile profile() throws Failure {
        IProfileRegistry registry = p2.getService(IProfileRegistry.class);
        IProfile profile = registry == null ? null : registry.getProfile(IProfileRegistry.SELF);
        if (profile == null) {
            throw new Failure(MESSAGES.text("change.no-profile", Home.folder()));
        }
        return profile;
    }

    private static IProvisioningAgent agent() throws Failure {
        Bundle core = FrameworkUtil.getBundle(IProvisioningAgent.class);
        try {
            reachLevelOf(core);
            core.start(Bundle.START_TRANSIENT);
        } catch (BundleException e) {
            throw new Failure(MESSAGES.text("change.failed", e), e);
        }
        BundleContext context = core.getBundleContext();
        ServiceReference<IProvisioningAgent> agent = context.getServiceReference(IProvisioningAgent.class);
        if (agent == null) {
            throw new Failure(MESSAGES.text("change.no-profile", Home.folder()));
        }
        return context.getService(agent);
    }

    /** The command line stops below the start level of p2's bundles. */
    private static void reachLevelOf(Bundle bundle) throws BundleException {
        Bundle own = FrameworkUtil.getBundle(Installer.class);
        own.start(Bundle.START_TRANSIENT);
        int level = bundle.adapt(BundleStartLevel.class).getStartLevel();
        FrameworkStartLevel framework =
                own.getBundleContext().getBundle(Constants.SYSTEM_BUNDLE_ID).adapt(FrameworkStartLevel.class);
        if (framework.getStartLevel() < level) {
            var reached = new CompletableFuture<FrameworkEvent>();
            framework.setStartLevel(level, reached::complete);
            reached.join();
        }
    }
}
