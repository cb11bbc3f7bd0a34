import { ɵratioSides as ratioSides, type IntakeMessage, type MessageParams } from 'ngx-image-intake/core';
import { formatMessage, formatNumber } from './format-message';
import { wordFormErrors } from './form-errors';
import { withLaterMessages } from './later-messages';
import type { IntakeLanguage, IntakeLocale, LocaleMessages } from './locale';

/** Chinese and Japanese leave no space after a full stop. */
function joinSentences(first: string, second: string): string {
  return first.endsWith('。') ? first + second : `${first} ${second}`;
}

/** Makes the texts of a language from its sentences. */
export function defineLocale(language: IntakeLanguage, given: LocaleMessages): IntakeLocale {
  const messages = withLaterMessages(given) as Required<LocaleMessages>;
  const say = (key: keyof LocaleMessages, params: MessageParams): string =>
    formatMessage(language, messages[key], params);
  const isKnown = (key: string): key is keyof LocaleMessages =>
    /^(error|rule)\./.test(key) && key in messages;

  function translate({ key = '', params = {}, message }: IntakeMessage): string {
    if (!isKnown(key)) return message;
    const opensWithSize = key.startsWith('rule.') && 'width' in params;
    return opensWithSize ? joinSentences(say('pictureSize', params), say(key, params)) : say(key, params);
  }

  return {
    ...messages,
    language,
    messages: given,
    translate,
    translateErrors: (errors) => wordFormErrors(errors, messages, translate),
    error: translate,
    violation: translate,
    pictureSize: (width, height) => say('pictureSize', { width, height }),
    actionOn: (action, name) => say('actionOn', { action, name }),
    added: (count) => say('added', { count }),
    edited: (name) => say('edited', { name }),
    removed: (name) => say('removed', { name }),
    moved: (name, position, count) => say('moved', { name, position, count }),
    moreRefused: (count) => say('moreRefused', { count }),
    draftOffer: (total) => say('draftOffer', { total }),
    uploadedCount: (done, total) => say('uploadedCount', { done, total }),
    preparedCount: (done, total) => say('preparedCount', { done, total }),
    failedCount: (total) => say('failedCount', { total }),
    // English would follow a sentence of the pack's own.
    chooseAnother: given.chooseAnother ?? '',
    fileSize: (bytes) => formatMessage(language, '{bytes}', { bytes, limitBytes: bytes }),
    position: (position, count) => say('position', { position, count }),
    cropSummary: (crop, degrees) => {
      const summary = say('cropSummary', { ...crop });
      return degrees ? joinSentences(summary, say('cropTurned', { degrees })) : summary;
    },
    ratio: (ratio) =>
      ratio
        ? ratioSides(ratio)
            .map((side) => formatNumber(language, side))
            .join(':')
        : messages.ratioFree,
    cameraTitle: messages.takePhoto,
    cameraRetry: messages.retry,
    cameraNumber: (number) => say('cameraNumber', { number }),
  };
}
