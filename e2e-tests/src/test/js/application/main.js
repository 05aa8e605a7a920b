import 'vitrine-viewer';
import 'vitrine-viewer/model-viewer';
