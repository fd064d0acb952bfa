package org.soilbench.report.birt;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URL;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.eclipse.birt.core.exception.BirtException;
import org.eclipse.birt.core.framework.Platform;
import org.eclipse.birt.report.engine.api.EngineConfig;
import org.eclipse.birt.report.engine.api.IEngineTask;
import org.eclipse.birt.report.engine.api.IPDFRenderOption;
import org.eclipse.birt.report.engine.api.IReportEngine;
import org.eclipse.birt.report.engine.api.IReportEngineFactory;
import org.eclipse.birt.report.engine.api.IReportRunnable;
import org.eclipse.birt.report.engine.api.IRunAndRenderTask;
import org.eclipse.birt.report.engine.api.PDFRenderOption;
import org.eclipse.birt.report.model.api.ErrorDetail;
import org.eclipse.birt.report.model.api.IModuleOption;
import org.eclipse.birt.report.model.api.IResourceLocator;
import org.eclipse.birt.report.model.api.LibraryHandle;
import org.eclipse.birt.report.model.api.ModuleHandle;
import org.eclipse.birt.report.model.api.ReportDesignHandle;
import org.eclipse.birt.report.model.api.SimpleMasterPageHandle;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.FrameworkUtil;
import org.soilbench.engine.plugin.Plugin;
import org.soilbench.report.layout.Fonts;
import org.soilbench.report.layout.ReportFeed;
import org.soilbench.report.pdf.Printing;

/** The report engine, started once. It runs one design at a time, since its fonts are shared. */
public final class Birt {
    private static final String DESIGN = "template.rptdesign";
    private static final String SHARED_LIBRARY = "soilbench.rptlibrary";
    private static final String STYLES = "soilbench.css";

    /** The master page that carries the letterhead, whose height depends on the lab profile. */
    private static final String LETTERHEAD_PAGE = "page";

    /** A fault reaches the user as a message; BIRT would print its trace as well. Held so that the level lasts. */
    private static final Logger LOG = Logger.getLogger(Birt.class.getName());

    private static @Nullable IReportEngine engine;

    private Birt() {}

    /** Why a design gave no PDF, in BIRT's words. */
    public static final class DesignFault extends Exception {
        DesignFault(Throwable cause) {
            super(innermost(cause), cause);
        }

        DesignFault(String message) {
            super(message);
        }

        private static String innermost(Throwable fault) {
            Throwable cause = fault.getCause();
            String words = fault.getMessage() == null ? fault.toString() : fault.getMessage();
            return cause != null ? innermost(cause) : words.strip().replaceAll("\\s+", " ");
        }
    }

    /** Starts the engine ahead of need. */
    public static void warmUp() {
        try {
            start();
        } catch (BirtException | RuntimeException e) {
            // The first report meets the same fault, and tells the user.
        }
    }

    private static synchronized IReportEngine start() throws BirtException {
        IReportEngine started = engine;
        if (started == null) {
            var config = new EngineConfig();
            LOG.setLevel(System.getenv("SOILBENCH_TRACE") == null ? Level.OFF : Level.WARNING);
            config.setLogger(LOG);
            config.setFontConfig(Birt.class.getResource("fonts.xml"));
            if (FrameworkUtil.getBundle(Birt.class) == null) {
                Platform.startup(config);
            }
            Fonts.register();
            var factory = (IReportEngineFactory)
                    Platform.createFactoryObject(IReportEngineFactory.EXTENSION_REPORT_ENGINE_FACTORY);
            started = factory.createReportEngine(config);
            engine = started;
        }
        return started;
    }

    /** Runs a template's design, whose scripts see the feed as {@code report} and its own data as {@code template}. */
    public static synchronized void run(Plugin template, ReportFeed feed, Object own, Printing printing)
            throws DesignFault {
        try {
            IRunAndRenderTask task = start().createRunAndRenderTask(open(template, feed));
            try {
                task.setAppContext(new HashMap<>(Map.of(Printing.KEY, printing, "report", feed, "template", own)));
                task.setLocale(Locale.forLanguageTag(feed.language()));
                task.setErrorHandlingOption(IEngineTask.CANCEL_ON_ERROR);
                task.setRenderOption(options());
                task.run();
                check(task.getErrors(), printing);
            } finally {
                task.close();
            }
        } catch (BirtException | IOException | RuntimeException e) {
            if (printing.fault().orElse(null) instanceof CancellationException cancelled) {
                throw cancelled;
            }
            for (Throwable cause = e; cause != null; cause = cause.getCause()) {
                if (cause instanceof OutOfMemoryError exhausted) {
                    throw exhausted;
                }
            }
            LOG.log(Level.WARNING, template.type(), e);
            throw new DesignFault(e);
        }
    }

    private static void check(List<?> errors, Printing printing) throws DesignFault {
        if (printing.fault().isPresent()) {
            throw printing.fault().get();
        }
        if (!errors.isEmpty()) {
            throw new DesignFault((Throwable) errors.getFirst());
        }
        if (!printing.isFinished()) {
            throw new DesignFault("it stopped before its last page");
        }
    }

    private static IReportRunnable open(Plugin template, ReportFeed feed)
            throws BirtException, IOException, DesignFault {
        URL file = template.bundle().files("").stream()
                .filter(url -> url.getPath().endsWith("/" + DESIGN))
                .findFirst()
                .orElseThrow(() -> new DesignFault("it has no " + DESIGN));
        Map<String, Object> options = new HashMap<>();
        options.put(IModuleOption.RESOURCE_LOCATOR_KEY, new Resources(template));
        try (InputStream in = file.openStream()) {
            IReportRunnable design = start().openReportDesign(DESIGN, in, options);
            var handle = (ReportDesignHandle) design.getDesignHandle();
            checkWhole(handle);
            for (Object master : handle.getMasterPages().getContents()) {
                var page = (SimpleMasterPageHandle) master;
                page.setPageType(feed.isOnLetterPaper() ? "us-letter" : "a4");
                if (page.getName().equals(LETTERHEAD_PAGE)) {
                    page.setProperty(SimpleMasterPageHandle.HEADER_HEIGHT_PROP, feed.letterheadHeight() + "pt");
                }
            }
            return design;
        }
    }

    /** BIRT would run a design that has errors, and leave out what it could not make sense of. */
    private static void checkWhole(ReportDesignHandle design) throws DesignFault {
        for (Object included : design.getAllLibraries()) {
            if (included instanceof LibraryHandle library && !library.isValid()) {
                throw new DesignFault("the library " + library.getRelativeFileName() + " is missing or cannot be read");
            }
        }
        if (!design.getErrorList().isEmpty()) {
            throw new DesignFault(((ErrorDetail) design.getErrorList().getFirst()).getMessage());
        }
    }

    private static PDFRenderOption options() {
        var options = new PDFRenderOption();
        options.setEmitterID("org.soilbench.report.pdf");
        options.setOutputFormat("pdf");
        // The emitter writes to the printing's stream. Without one here, BIRT would look for a file.
        options.setOutputStream(OutputStream.nullOutputStream());
        options.setOption(IPDFRenderOption.PDF_WORDBREAK, true);
        options.setOption(IPDFRenderOption.PDF_BIDI_PROCESSING, false);
        return options;
    }

    /** Finds the shared library, and the files of the template's own bundle. */
    private record Resources(Plugin template) implements IResourceLocator {
        @Override
        public @Nullable URL findResource(ModuleHandle module, String name, int type) {
            if (SHARED_LIBRARY.equals(name) || STYLES.equals(name)) {
                return Birt.class.getResource(name);
            }
            return name == null ? null : template.file(name).orElse(null);
        }

        @Override
        @SuppressWarnings("rawtypes") // BIRT's signature
        public @Nullable URL findResource(ModuleHandle module, String name, int type, Map context) {
            return findResource(module, name, type);
        }
    }
}
