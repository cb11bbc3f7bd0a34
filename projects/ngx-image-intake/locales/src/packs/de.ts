import { defineLocale } from '../define-locale';
import type { LocaleMessages } from '../locale';

const messages: LocaleMessages = {
  picture: 'Bild',
  choose: 'Bild auswählen',
  chooseMany: 'Bilder hinzufügen',
  dropHint: 'oder hier ablegen oder einfügen',
  takePhoto: 'Foto aufnehmen',
  required: 'Pflichtfeld',
  empty: 'Kein Bild',
  working: 'Bild wird vorbereitet',
  removing: 'Wird entfernt',
  notShown: 'Dieses Bild kann nicht angezeigt werden.',
  caption: 'Bildunterschrift',
  captionRequired: 'Bildunterschrift eingeben.',
  moreRefused: { one: 'Und eine weitere Datei.', other: 'Und {count} weitere Dateien.' },

  view: 'Ansehen',
  edit: 'Bearbeiten',
  replace: 'Ersetzen',
  remove: 'Entfernen',
  moveEarlier: 'Nach vorn verschieben',
  moveLater: 'Nach hinten verschieben',
  retry: 'Erneut versuchen',
  actionOn: '{action}: {name}',

  added: { one: 'Bild hinzugefügt.', other: '{count} Bilder hinzugefügt.' },
  edited: '{name} bearbeitet.',
  removed: '{name} entfernt.',
  moved: '{name} ist jetzt an Position {position} von {count}.',

  uploading: 'Wird hochgeladen',
  uploadWaiting: 'Wartet auf das Hochladen',
  uploaded: 'Hochgeladen',
  uploadCancelled: 'Hochladen abgebrochen.',
  cancelUpload: 'Hochladen abbrechen',
  retryUpload: 'Erneut hochladen',

  editTitle: 'Bild bearbeiten',
  done: 'Fertig',
  cancel: 'Abbrechen',
  cropArea: 'Bildausschnitt',
  cropKeys:
    'Die Pfeiltasten verschieben den Ausschnitt. Mit der Umschalttaste ändern sie seine Größe. Plus und Minus zoomen.',
  cropSummary: '{width} mal {height} Pixel, {x} von links, {y} von oben.',
  cropTurned: 'Um {degrees} Grad gedreht.',
  cropTools: 'Werkzeuge zum Zuschneiden',
  rotateLeft: 'Nach links drehen',
  rotateRight: 'Nach rechts drehen',
  flipX: 'Horizontal spiegeln',
  flipY: 'Vertikal spiegeln',
  zoomIn: 'Vergrößern',
  zoomOut: 'Verkleinern',
  undo: 'Rückgängig',
  redo: 'Wiederholen',
  reset: 'Zurücksetzen',
  straighten: 'Ausrichten',
  aspectRatio: 'Seitenverhältnis',
  ratioFree: 'Frei',
  adjust: 'Verschieben und Größe ändern',
  moveLeft: 'Nach links verschieben',
  moveRight: 'Nach rechts verschieben',
  moveUp: 'Nach oben verschieben',
  moveDown: 'Nach unten verschieben',
  narrower: 'Schmaler',
  wider: 'Breiter',
  shorter: 'Niedriger',
  taller: 'Höher',

  viewTitle: 'Bildansicht',
  close: 'Schließen',
  previous: 'Vorheriges Bild',
  next: 'Nächstes Bild',
  download: 'Herunterladen',
  loading: 'Bild wird geladen',
  position: '{position} von {count}',

  camera: 'Kamera verwenden',
  cameraChoice: 'Kamera',
  cameraNumber: 'Kamera {number}',
  cameraPreview: 'Livebild der Kamera',
  cameraStarting: 'Die Kamera wird gestartet. Erlauben Sie den Zugriff, wenn Ihr Browser fragt.',
  cameraReady: 'Die Kamera ist eingeschaltet.',
  cameraTake: 'Aufnehmen',
  cameraTaken: 'Foto aufgenommen.',
  cameraRetake: 'Neu aufnehmen',
  cameraUse: 'Foto verwenden',
  cameraDenied:
    'Diese Seite darf die Kamera nicht verwenden. Erlauben Sie es in den Einstellungen Ihres Browsers oder Geräts und versuchen Sie es erneut.',
  cameraMissing:
    'Es wurde keine Kamera gefunden. Schließen Sie eine an oder wählen Sie stattdessen ein Bild aus.',
  cameraBusy:
    'Die Kamera ließ sich nicht starten. Schließen Sie andere Apps, die sie verwenden, und versuchen Sie es erneut.',
  cameraUnplugged: 'Die Kamera wurde getrennt. Schließen Sie sie an und versuchen Sie es erneut.',
  cameraInsecure:
    'Die Kamera funktioniert nur auf einer sicheren Seite (https). Wählen Sie stattdessen ein Bild aus.',
  cameraFailed:
    'Bei der Kamera ist ein Fehler aufgetreten. Versuchen Sie es erneut oder wählen Sie stattdessen ein Bild aus.',

  pictureSize: 'Dieses Bild hat {width} × {height} Pixel.',
  'rule.minWidth': 'Es muss mindestens {limit} Pixel breit sein.',
  'rule.maxWidth': 'Es darf höchstens {limit} Pixel breit sein.',
  'rule.minHeight': 'Es muss mindestens {limit} Pixel hoch sein.',
  'rule.maxHeight': 'Es darf höchstens {limit} Pixel hoch sein.',
  'rule.minPixels': 'Es muss insgesamt mindestens {limit} Pixel haben.',
  'rule.maxPixels': 'Es darf insgesamt höchstens {limit} Pixel haben.',
  'rule.minAspectRatio': 'Es muss mindestens {limit}-mal so breit wie hoch sein.',
  'rule.maxAspectRatio': 'Es darf höchstens {limit}-mal so breit wie hoch sein.',
  'rule.aspectRatio': 'Es muss genau {limit}-mal so breit wie hoch sein.',
  'rule.square': 'Es muss quadratisch sein.',

  'rule.accept': 'Dieses Bild hat das Format {format}. Erlaubt ist {formats}.',
  'rule.minBytes': 'Diese Datei ist {bytes} groß. Sie muss mindestens {limitBytes} groß sein.',
  'rule.maxBytes': 'Diese Datei ist {bytes} groß. Sie darf höchstens {limitBytes} groß sein.',
  'rule.minFiles': {
    one: 'Wählen Sie mindestens eine Datei aus.',
    other: 'Wählen Sie mindestens {limit} Dateien aus.',
  },
  'rule.maxFiles': {
    one: 'Wählen Sie höchstens eine Datei aus.',
    other: 'Wählen Sie höchstens {limit} Dateien aus.',
  },
  'rule.duplicate': 'Dieses Bild ist bereits vorhanden.',
  'rule.noCrop': 'Kein Ausschnitt dieses Bildes erfüllt die Vorgaben.',

  'error.unreadable':
    'Die Datei konnte nicht gelesen werden. Sie wurde vielleicht geändert oder verschoben. Wählen Sie sie erneut aus.',
  'error.entryUnreadable': '„{name}“ konnte nicht gelesen werden.',
  'error.emptyFile': 'Die Datei ist leer.',
  'error.fileTooLarge': 'Diese Datei überschreitet die Höchstgröße von {limitBytes}.',
  'error.tooManyFiles': 'Das sind zu viele Dateien. Die Obergrenze ist {limit}.',
  'error.foldersTooDeep': 'Diese Ordner haben zu viele Ebenen. Die Obergrenze ist {limit}.',
  'error.invalidText': 'Der Text in dieser Datei ist nicht lesbar. Speichern Sie sie als UTF-8.',
  'error.invalidLine': 'Zeile {line} dieser Datei ist nicht lesbar. Speichern Sie die Datei als UTF-8.',
  'error.invalidJson': 'Diese Datei enthält kein gültiges JSON.',

  'error.notAnImage': 'Die Datei ist kein Bild in einem bekannten Format.',
  'error.cutOff':
    'Diese {format}-Datei ist unvollständig. Kopieren Sie sie erneut oder laden Sie sie noch einmal herunter.',
  'error.damaged': 'Diese {format}-Datei ist beschädigt. Speichern oder exportieren Sie sie erneut.',
  'error.unsupported':
    'Diese {format}-Datei kann hier nicht geöffnet werden. Exportieren Sie sie als gewöhnliches JPEG oder PNG.',
  'error.sequence':
    'Eine Serienaufnahme oder Animation kann hier nicht geöffnet werden. Exportieren Sie ein Einzelbild als JPEG oder PNG.',
  'error.tooManyPixels':
    'Das Bild hat {width} × {height} Pixel. Die Obergrenze liegt bei {megapixels} Megapixeln.',
  'error.tooLargeHere': 'Das ist zu groß für diesen Browser. Wählen Sie eine kleinere Datei aus.',
  'error.outputTooLarge':
    'Dieses Bild lässt sich nicht auf weniger als {bytes} verkleinern. Die Obergrenze liegt bei {limitBytes}.',
  'error.canvasBlocked':
    'Der Fingerprinting-Schutz dieses Browsers verfälscht Bilder. Erlauben Sie dieser Website den Canvas-Zugriff und versuchen Sie es erneut.',
  'error.otherSettings': 'Das Bild wurde für andere Einstellungen erstellt. Wählen Sie es erneut aus.',
  'error.notPrepared': 'Das Bild konnte nicht vorbereitet werden. Versuchen Sie es erneut.',
  'error.notChecked': 'Das Bild konnte nicht geprüft werden.',
  'error.notRemoved': 'Das Bild konnte nicht entfernt werden.',
  'error.notTaken': 'Das Bild konnte nicht aufgenommen werden.',

  'error.notLoaded': 'Das Bild konnte nicht geladen werden. Prüfen Sie die Verbindung.',
  'error.notServed': 'Der Server hat das Bild nicht gesendet ({status}).',
  'error.notShared': 'Die Website des Bildes gibt es für diese Website nicht frei (CORS).',
  'error.codeNotLoaded':
    'Ein Teil dieser Seite wurde nicht geladen. Prüfen Sie die Verbindung und versuchen Sie es erneut oder laden Sie die Seite neu.',
  'error.setup': 'Das hat wegen eines Fehlers dieser Website nicht funktioniert.',

  'error.uploadFailed': 'Das Hochladen ist fehlgeschlagen.',
  'error.uploadFailedBecause': 'Das Hochladen ist fehlgeschlagen: {reason}',
  'error.uploadNetwork': 'Der Server war nicht erreichbar oder die Verbindung wurde unterbrochen.',
  'error.uploadStalled': 'Das Hochladen kommt nicht mehr voran.',
  'error.uploadUnconfirmed': 'Der Server hat nicht bestätigt, dass er die Datei gespeichert hat.',
  'error.uploadSignIn': 'Melden Sie sich an, um die Datei hochzuladen.',
  'error.uploadForbidden': 'Der Server erlaubt das Hochladen nicht.',
  'error.uploadExpired': 'Die Berechtigung zum Hochladen ist abgelaufen.',
  'error.uploadTooLarge': 'Die Datei ist größer, als der Server erlaubt.',
  'error.uploadWrongType': 'Der Server nimmt diesen Dateityp nicht an.',
  'error.uploadTooOften': 'Der Server hat zu viele Anfragen erhalten. Versuchen Sie es später erneut.',
  'error.uploadServerFault':
    'Der Server konnte die Datei nicht annehmen ({status}). Versuchen Sie es später erneut.',
  'error.uploadRefused': 'Der Server hat die Datei abgelehnt ({status}).',

  draftOffer: 'Nicht gespeicherte Bilder von zuvor: {total}',
  restoreDraft: 'Wiederherstellen',
  discardDraft: 'Verwerfen',
  draftUnavailable:
    'Dieses Gerät kann Ihre Bilder nicht aufbewahren. Bleiben Sie auf dieser Seite, bis sie gespeichert sind.',
  'error.notKept': 'Dieses Bild wurde nicht aufbewahrt. Fügen Sie es erneut hinzu.',
};

export const de = /* @__PURE__ */ defineLocale({ tag: 'de', name: 'Deutsch', direction: 'ltr' }, messages);
