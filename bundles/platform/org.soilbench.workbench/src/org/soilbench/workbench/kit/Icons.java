package org.soilbench.workbench.kit;

import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.viewers.DecorationOverlayIcon;
import org.eclipse.jface.viewers.IDecoration;
import org.eclipse.swt.graphics.Image;

/** The drawings in the bundle's {@code icons} folder. They are shared: never dispose of one. */
public final class Icons {
    private Icons() {}

    /** The icon in {@code icons/NAME.svg}. */
    public static Image get(String name) {
        ImageRegistry images = JFaceResources.getImageRegistry();
        String path = "/icons/" + name + ".svg";
        if (images.getDescriptor(path) == null) {
            images.put(path, ImageDescriptor.createFromURL(Icons.class.getResource(path)));
        }
        return images.get(path);
    }

    /** An icon with a small one in its corner. */
    public static Image get(String name, String corner) {
        ImageRegistry images = JFaceResources.getImageRegistry();
        String key = name + "+" + corner;
        if (images.getDescriptor(key) == null) {
            ImageDescriptor small = ImageDescriptor.createFromURL(Icons.class.getResource("/icons/" + corner + ".svg"));
            images.put(key, new DecorationOverlayIcon(get(name), small, IDecoration.BOTTOM_RIGHT));
        }
        return images.get(key);
    }
}
