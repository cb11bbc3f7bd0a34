/** Texts of the sentence that sums up a batch of pictures. */
export interface SummaryTexts {
  uploadedCount?(done: number, total: number): string;
  /** Takes the place of `uploadedCount` where nothing is uploaded. */
  preparedCount?(done: number, total: number): string;
  failedCount?(count: number): string;
  offline?: string;
  /** Follows `offline`, and says what happens next. */
  offlineNext?: string;
}

/** Texts of a field that has pictures. Their English loads with the tiles. */
export interface GalleryTexts extends SummaryTexts {
  retryAll?: string;
  /** Opens the menu of a picture's actions on a touch screen. */
  moreActions?: string;
  /** Follows the reason why a file was refused, where that names no way on. */
  chooseAnother?: string;
  fileSize?(bytes: number): string;
}
