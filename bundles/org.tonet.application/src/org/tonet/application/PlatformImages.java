package org.tonet.application;

import java.util.Map;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.ide.IDE;
import org.tonet.workbench.Icon;

/** The shared images that the platform's views expect an application to declare. */
final class PlatformImages {
  private static final Map<String, Icon> IMAGES =
      Map.of(
          IDE.SharedImages.IMG_OBJ_PROJECT, Icon.FOLDER,
          IDE.SharedImages.IMG_OBJ_PROJECT_CLOSED, Icon.FOLDER,
          ISharedImages.IMG_OBJ_FOLDER, Icon.FOLDER);

  private PlatformImages() {}

  static void declare(IWorkbenchConfigurer configurer) {
    IMAGES.forEach((name, icon) -> configurer.declareImage(name, icon.descriptor(), true));
  }
}
