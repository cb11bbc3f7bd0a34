import { withLaterMessages } from './later-messages';

/**
 * Every message, in English. Each pack has these keys, and in each the same `{parameters}`.
 * An entry with a `{count}` or a `{limit}` may be a set of plural forms, which that number chooses from.
 */
export const CATALOGUE = /* @__PURE__ */ withLaterMessages({
  // The field. `picture` stands for a missing file name. `dropHint` is a line below `choose` or `chooseMany`.
  picture: 'Picture',
  choose: 'Choose a picture',
  chooseMany: 'Add pictures',
  dropHint: 'or drop or paste here',
  takePhoto: 'Take a photo',
  required: 'Required',
  empty: 'No picture',
  working: 'Preparing the picture',
  removing: 'Removing',
  notShown: 'This picture cannot be shown.',
  caption: 'Caption',
  captionRequired: 'Add a caption.',
  // Ends a list of refused files.
  moreRefused: 'And {count} more.',

  // A picture's buttons. `moveEarlier` and `moveLater` change its place in a gallery.
  view: 'View',
  edit: 'Edit',
  replace: 'Replace',
  remove: 'Remove',
  moveEarlier: 'Move earlier',
  moveLater: 'Move later',
  retry: 'Try again',
  actionOn: '{action}: {name}',

  // Spoken by a screen reader. `{name}` is a file name.
  added: { one: 'Picture added.', other: '{count} pictures added.' },
  edited: '{name} edited.',
  removed: '{name} removed.',
  moved: '{name} is now {position} of {count}.',

  // An upload's states and buttons
  uploading: 'Uploading',
  uploadWaiting: 'Waiting to upload',
  uploaded: 'Uploaded',
  uploadCancelled: 'Upload cancelled.',
  cancelUpload: 'Cancel upload',
  retryUpload: 'Retry upload',

  // The editor. `ratioFree` is a crop of any shape. From `adjust` on, the buttons move and resize the crop area.
  editTitle: 'Edit picture',
  done: 'Done',
  cancel: 'Cancel',
  cropArea: 'Crop area',
  cropKeys: 'Arrow keys move it. With Shift they resize it. Plus and minus zoom.',
  cropSummary: '{width} by {height} pixels, {x} from the left, {y} from the top.',
  cropTurned: 'Turned {degrees} degrees.',
  cropTools: 'Crop tools',
  rotateLeft: 'Rotate left',
  rotateRight: 'Rotate right',
  flipX: 'Flip horizontally',
  flipY: 'Flip vertically',
  zoomIn: 'Zoom in',
  zoomOut: 'Zoom out',
  undo: 'Undo',
  redo: 'Redo',
  reset: 'Reset',
  straighten: 'Straighten',
  aspectRatio: 'Aspect ratio',
  ratioFree: 'Free',
  adjust: 'Move and resize',
  moveLeft: 'Move left',
  moveRight: 'Move right',
  moveUp: 'Move up',
  moveDown: 'Move down',
  narrower: 'Narrower',
  wider: 'Wider',
  shorter: 'Shorter',
  taller: 'Taller',

  // The full view
  viewTitle: 'Picture viewer',
  close: 'Close',
  previous: 'Previous picture',
  next: 'Next picture',
  download: 'Download',
  loading: 'Loading the picture',
  position: '{position} of {count}',

  // The camera. `cameraChoice` names the list of cameras, and `cameraTake` is the shutter button.
  camera: 'Use camera',
  cameraChoice: 'Camera',
  cameraNumber: 'Camera {number}',
  cameraPreview: 'Live camera view',
  cameraStarting: 'Starting the camera. If your browser asks, allow it.',
  cameraReady: 'The camera is on.',
  cameraTake: 'Take photo',
  cameraTaken: 'Photo taken.',
  cameraRetake: 'Retake',
  cameraUse: 'Use photo',
  cameraDenied:
    'This page is not allowed to use the camera. Allow it in the settings of your browser or device, and try again.',
  cameraMissing: 'No camera was found. Connect one, or choose a picture instead.',
  cameraBusy: 'The camera did not start. Close any other app that is using it, and try again.',
  cameraUnplugged: 'The camera was disconnected. Connect it, and try again.',
  cameraInsecure: 'The camera works only on a secure (https) page. Choose a picture instead.',
  cameraFailed: 'Something went wrong with the camera. Try again, or choose a picture instead.',

  // Rules on size and shape. `pictureSize` comes first, and one or more of the others follow it.
  pictureSize: 'This picture is {width} × {height} pixels.',
  'rule.minWidth': 'It must be at least {limit} pixels wide.',
  'rule.maxWidth': 'It must be at most {limit} pixels wide.',
  'rule.minHeight': 'It must be at least {limit} pixels high.',
  'rule.maxHeight': 'It must be at most {limit} pixels high.',
  'rule.minPixels': 'It must have at least {limit} pixels in all.',
  'rule.maxPixels': 'It must have at most {limit} pixels in all.',
  'rule.minAspectRatio': 'It must be at least {limit} times as wide as it is high.',
  'rule.maxAspectRatio': 'It must be at most {limit} times as wide as it is high.',
  'rule.aspectRatio': 'It must be exactly {limit} times as wide as it is high.',
  'rule.square': 'It must be square.',

  // Other rules. `{format}` reads "GIF", `{formats}` "JPEG or PNG", and `{bytes}` and `{limitBytes}` "1.5 MB".
  'rule.accept': 'This picture is {format}. It must be {formats}.',
  'rule.minBytes': 'This file is {bytes}. It must be at least {limitBytes}.',
  'rule.maxBytes': 'This file is {bytes}. It must be at most {limitBytes}.',
  'rule.minFiles': { one: 'Choose at least {limit} file.', other: 'Choose at least {limit} files.' },
  'rule.maxFiles': { one: 'Choose at most {limit} file.', other: 'Choose at most {limit} files.' },
  'rule.duplicate': 'This picture is here already.',
  'rule.noCrop': 'No crop of this picture meets the rules.',

  // Files
  'error.unreadable': 'The file could not be read. It may have been changed or moved. Choose it again.',
  'error.entryUnreadable': '“{name}” could not be read.',
  'error.emptyFile': 'The file is empty.',
  'error.fileTooLarge': 'This file is larger than the limit of {limitBytes}.',
  'error.tooManyFiles': 'These are too many files. The limit is {limit}.',
  'error.foldersTooDeep': 'These folders have too many levels. The limit is {limit}.',
  'error.invalidText': 'The text in this file cannot be read. Save it as UTF-8.',
  'error.invalidLine': 'Line {line} of this file cannot be read. Save the file as UTF-8.',
  'error.invalidJson': 'This file is not valid JSON.',

  // Pictures
  'error.notAnImage': 'The file is not a picture in a known format.',
  'error.cutOff': 'This {format} file is incomplete. Copy or download it again.',
  'error.damaged': 'This {format} file is damaged. Save or export it again.',
  'error.unsupported': 'This {format} file cannot be opened here. Export it as an ordinary JPEG or PNG.',
  'error.sequence': 'A burst or an animation cannot be opened here. Export one frame as JPEG or PNG.',
  'error.tooManyPixels': 'The picture has {width} × {height} pixels. The limit is {megapixels} megapixels.',
  'error.tooLargeHere': 'This is too large for this browser. Choose a smaller file.',
  'error.outputTooLarge': 'This picture cannot be made smaller than {bytes}. The limit is {limitBytes}.',
  'error.canvasBlocked':
    'This browser’s fingerprinting protection scrambles pictures. Allow canvas access for this site, and try again.',
  'error.otherSettings': 'The picture was made for other settings. Choose it again.',
  'error.notPrepared': 'The picture could not be prepared. Try again.',
  'error.notChecked': 'The picture could not be checked.',
  'error.notRemoved': 'The picture could not be removed.',
  // From a camera, or from another source of the app's.
  'error.notTaken': 'The picture could not be taken.',

  // Loading. `{status}` is a code such as 404. `error.setup` is a mistake in the app, which no user can mend.
  'error.notLoaded': 'The picture could not be loaded. Check the connection.',
  'error.notServed': 'The server did not send the picture ({status}).',
  'error.notShared': 'The picture’s site does not share it with this one (CORS).',
  'error.codeNotLoaded':
    'A part of this page did not load. Check the connection and try again, or reload the page.',
  'error.setup': 'This did not work, because of a fault in this site.',

  // Uploads. `{reason}` is the app's own sentence.
  'error.uploadFailed': 'The upload failed.',
  'error.uploadFailedBecause': 'The upload failed: {reason}',
  'error.uploadNetwork': 'The server could not be reached, or the connection was lost.',
  'error.uploadStalled': 'The upload stopped making progress.',
  'error.uploadUnconfirmed': 'The server did not confirm that it has stored the file.',
  'error.uploadSignIn': 'Sign in to upload the file.',
  'error.uploadForbidden': 'The server does not allow this upload.',
  'error.uploadExpired': 'The permission to upload has expired.',
  'error.uploadTooLarge': 'The file is larger than the server accepts.',
  'error.uploadWrongType': 'The server does not accept this type of file.',
  'error.uploadTooOften': 'The server has had too many requests. Try again later.',
  'error.uploadServerFault': 'The server could not take the file ({status}). Try again later.',
  'error.uploadRefused': 'The server refused the file ({status}).',
});
