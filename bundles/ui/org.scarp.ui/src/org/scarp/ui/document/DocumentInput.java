package org.scarp.ui.document;

import org.eclipse.core.runtime.PlatformObject;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IPersistableElement;
import org.scarp.ui.Ui;

/** The editor input of an open project. */
public final class DocumentInput extends PlatformObject implements IEditorInput {
    private final Document document;

    public DocumentInput(Document document) {
        this.document = document;
    }

    public Document document() {
        return document;
    }

    @Override
    public boolean exists() {
        return false;
    }

    @Override
    public ImageDescriptor getImageDescriptor() {
        return Ui.icon("scarp");
    }

    @Override
    public String getName() {
        return document.name();
    }

    @Override
    public @Nullable IPersistableElement getPersistable() {
        return null;
    }

    @Override
    public String getToolTipText() {
        return document.file().map(file -> file.path().toString()).orElseGet(document::name);
    }
}
