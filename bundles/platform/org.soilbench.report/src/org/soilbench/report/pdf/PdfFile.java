package org.soilbench.report.pdf;

import java.awt.Color;
import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.birt.report.engine.layout.emitter.IPage;
import org.eclipse.birt.report.engine.layout.emitter.IPageDevice;
import org.jspecify.annotations.Nullable;
import org.openpdf.text.Document;
import org.openpdf.text.Image;
import org.openpdf.text.Rectangle;
import org.openpdf.text.pdf.LayoutProcessor;
import org.openpdf.text.pdf.PdfArray;
import org.openpdf.text.pdf.PdfBoolean;
import org.openpdf.text.pdf.PdfDate;
import org.openpdf.text.pdf.PdfDictionary;
import org.openpdf.text.pdf.PdfICCBased;
import org.openpdf.text.pdf.PdfName;
import org.openpdf.text.pdf.PdfString;
import org.openpdf.text.pdf.PdfWriter;
import org.openpdf.text.xml.xmp.DublinCoreSchema;
import org.openpdf.text.xml.xmp.LangAlt;
import org.openpdf.text.xml.xmp.PdfA1Schema;
import org.openpdf.text.xml.xmp.PdfSchema;
import org.openpdf.text.xml.xmp.XmpBasicSchema;
import org.openpdf.text.xml.xmp.XmpWriter;
import org.soilbench.engine.Engine;

/** The document, with the metadata and the colour profile that make it PDF/A-2b. */
final class PdfFile implements IPageDevice {
    private static final String CREATOR = "Soilbench " + Engine.VERSION;

    private final Printing printing;
    private final Document document = new Document();
    private final PdfWriter writer;
    private final References references;
    private final Map<ByteBuffer, Image> images = new HashMap<>();
    private final String title;
    private final String author;

    PdfFile(Printing printing) {
        this.printing = printing;
        document.setGlyphSubstitutionEnabled(false);
        writer = PdfWriter.getInstance(document, printing.out());
        writer.setPdfVersion(PdfWriter.VERSION_1_7);
        writer.addViewerPreference(PdfName.DISPLAYDOCTITLE, PdfBoolean.PDFTRUE);
        references = new References(writer);
        title = oneLine(printing.properties().title());
        author = oneLine(printing.properties().author());
        document.addTitle(title);
        if (!author.isEmpty()) {
            document.addAuthor(author);
        }
        document.addCreator(CREATOR);
        document.setDocumentLanguage(printing.properties().language());
    }

    @Override
    public IPage newPage(int width, int height, @Nullable Color background) {
        // BIRT's layout turns this on. It would write some ideographs as look-alike radicals, which no search finds.
        LayoutProcessor.disable();
        document.setPageSize(new Rectangle(width / 1000f, height / 1000f));
        if (document.isOpen()) {
            document.newPage();
        } else {
            document.open();
        }
        writer.setPageEmpty(false);
        var page = new PdfPage(width, height, writer.getDirectContent(), this);
        page.drawBackgroundColor(background, 0, 0, width, height);
        return page;
    }

    @Override
    public void close() throws IOException {
        LayoutProcessor.disable();
        references.resolve();
        addColourProfile();
        writer.setXmpMetadata(metadata());
        document.close();
        printing.finish();
    }

    References references() {
        return references;
    }

    Printing printing() {
        return printing;
    }

    /** An image, which the file holds once however many pages show it. */
    Image image(byte[] bytes) {
        return images.computeIfAbsent(ByteBuffer.wrap(bytes), key -> {
            try {
                return Image.getInstance(bytes);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    private void addColourProfile() throws IOException {
        var profile = new PdfICCBased(ICC_Profile.getInstance(ColorSpace.CS_sRGB));
        profile.remove(PdfName.ALTERNATE);
        var intent = new PdfDictionary(PdfName.OUTPUTINTENT);
        intent.put(PdfName.S, PdfName.GTS_PDFA1);
        intent.put(PdfName.OUTPUTCONDITIONIDENTIFIER, new PdfString("sRGB IEC61966-2.1"));
        intent.put(PdfName.DESTOUTPUTPROFILE, writer.addToBody(profile).getIndirectReference());
        writer.getExtraCatalog().put(PdfName.OUTPUTINTENTS, new PdfArray(intent));
    }

    private byte[] metadata() throws IOException {
        var core = new DublinCoreSchema();
        core.setProperty(DublinCoreSchema.TITLE, new LangAlt(title));
        if (!author.isEmpty()) {
            core.addAuthor(author);
        }
        var pdf = new PdfSchema();
        pdf.addProducer(writer.getInfo().getAsString(PdfName.PRODUCER).toUnicodeString());
        var basic = new XmpBasicSchema();
        basic.addCreatorTool(CREATOR);
        if (writer.getInfo().get(PdfName.CREATIONDATE) instanceof PdfDate created) {
            basic.addCreateDate(created.getW3CDate());
        }
        var conformance = new PdfA1Schema();
        conformance.addPart("2");
        conformance.addConformance("B");
        var bytes = new ByteArrayOutputStream();
        var xmp = new XmpWriter(bytes, XmpWriter.UTF8, 0);
        xmp.addRdfDescription(core);
        xmp.addRdfDescription(pdf);
        xmp.addRdfDescription(basic);
        xmp.addRdfDescription(conformance);
        xmp.close();
        return bytes.toByteArray();
    }

    private String oneLine(String text) {
        return printing.printable(text).replace('\n', ' ').strip();
    }
}
