import type { AnalyserSettings } from '@pico-playground/project';
import { Plus } from 'lucide-react';
import type { ReactElement } from 'react';
import { showInfo } from '../../../ui/messages';
import { Button } from '../../../ui';
import type { Display } from '../display';
import { captureFor, decodesAnything } from './aim';
import { likeliest } from './offers';
import { useOffers } from './useOffers';
import { decoderName, listPins, PROTOCOL_NAMES } from './words';

interface OfferButtonProps {
  display: Display;
  onChange(patch: Partial<AnalyserSettings>): void;
}

/** The likeliest decoder, one click away. */
export function OfferButton({ display, onChange }: OfferButtonProps): ReactElement | undefined {
  const offer = likeliest(useOffers(display), display.recording.probeTraces());
  if (!offer) return undefined;
  const take = (): void => {
    const { scene } = display;
    const isOwnCapture = scene?.capture?.info.source.by === 'analyser';
    if (!isOwnCapture || decodesAnything(offer, scene.traces)) return onChange({ decoders: [offer] });
    display.setHeld(false);
    onChange({ ...captureFor(offer), decoders: [offer] });
    showInfo(
      `This capture had no ${PROTOCOL_NAMES[offer.type]} to decode, so the trigger, rate and depth are now set for it. If it was sent only at the start, press Run again.`,
    );
  };
  return (
    <Button
      variant="quiet"
      className="decoder-offer"
      icon={Plus}
      title={`Add a lane that decodes ${decoderName(offer)} on ${listPins(offer)}`}
      onClick={take}
    >
      Decode {PROTOCOL_NAMES[offer.type]}
    </Button>
  );
}
