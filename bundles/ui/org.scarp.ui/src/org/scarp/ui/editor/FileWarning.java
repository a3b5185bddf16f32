package org.scarp.ui.editor;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.scarp.api.text.Text;
import org.scarp.drawing.Colours;
import org.scarp.ui.Ui;
import org.scarp.ui.document.DiskFile;
import org.scarp.ui.document.Document;
import org.scarp.ui.files.Keeper;
import org.scarp.ui.files.Projects;
import org.scarp.ui.widgets.Banner;

/** The strip that says that the file has changed on disk, or that autosave has failed. */
final class FileWarning extends Composite {
    private final Label message;
    private final List<Button> answers;

    FileWarning(Composite parent, Document document) {
        super(parent, SWT.NONE);
        setBackground(Ui.colour(Colours.CAUTION));
        GridLayoutFactory.fillDefaults().numColumns(3).margins(8, 3).applyTo(this);
        message = new Label(this, SWT.WRAP);
        message.setBackground(getBackground());
        GridDataFactory.swtDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(100, SWT.DEFAULT)
                .applyTo(message);
        answers = List.of(
                Ui.button(this, Messages.RELOAD, () -> Projects.reload(document)),
                Ui.button(
                        this,
                        Messages.KEEP_MINE,
                        () -> document.markUnsaved(document.file().map(DiskFile::reread))));
        answers.forEach(button -> button.setLayoutData(new GridData()));
    }

    void refresh(Keeper keeper) {
        Optional<Text> warning = keeper.isChangedOnDisk() ? Optional.of(Messages.CHANGED_ON_DISK) : keeper.failure();
        warning.map(Ui::label).filter(text -> !text.equals(message.getText())).ifPresent(text -> {
            message.setText(text);
            message.requestLayout();
        });
        answers.forEach(button -> Banner.setShown(button, keeper.isChangedOnDisk()));
        Banner.setShown(this, warning.isPresent());
    }
}
