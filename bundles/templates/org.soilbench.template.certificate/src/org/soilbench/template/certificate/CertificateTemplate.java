package org.soilbench.template.certificate;

import org.osgi.service.component.annotations.Component;
import org.soilbench.report.feed.Template;

/** A certificate for each test, on one page where it fits. Its design needs nothing beyond the feed. */
@Component(property = {"type=certificate", "kind=template"})
public final class CertificateTemplate implements Template {}
