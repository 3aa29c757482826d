package org.idae.internal.gui.window;

import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import javax.swing.SwingUtilities;
import javax.swing.TransferHandler;

/** Takes the files that are dropped on the window. */
final class FileDrop extends TransferHandler {
  private final Consumer<List<Path>> dropped;

  FileDrop(Consumer<List<Path>> dropped) {
    this.dropped = dropped;
  }

  @Override
  public boolean canImport(TransferSupport support) {
    boolean files = support.isDataFlavorSupported(DataFlavor.javaFileListFlavor);
    if (files && support.isDrop()) {
      // A file manager deletes the file after a move.
      boolean copies = (support.getSourceDropActions() & COPY) != 0;
      if (copies) {
        support.setDropAction(COPY);
      }
      return copies;
    }
    return files;
  }

  @Override
  public boolean importData(TransferSupport support) {
    try {
      if (canImport(support)
          && support.getTransferable().getTransferData(DataFlavor.javaFileListFlavor)
              instanceof List<?> files
          && !files.isEmpty()
          && files.stream().allMatch(File.class::isInstance)) {
        List<Path> paths = files.stream().map(file -> ((File) file).toPath()).toList();
        // A dialog shown during the drop would hold up the program that the file came from.
        SwingUtilities.invokeLater(() -> dropped.accept(paths));
        return true;
      }
      return false;
    } catch (IOException | UnsupportedFlavorException gone) {
      return false;
    }
  }
}
