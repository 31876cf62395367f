import { property } from 'lit/decorators/property.js';
import type { LintOptions, Profile } from '../../lint/options.js';
import { attribute, flag } from '../shared/attribute.js';
import { FormControl } from '../shared/form-control.js';

/** The attributes and settings of `<schema-lint>` and `<schema-builder>`. */
export abstract class LintProperties extends FormControl {
  /** @internal */
  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'value', 'profile'];
  }

  /** Whether the submit is blocked while there is no schema. */
  @attribute('required', flag) accessor required!: boolean;

  /** The site's `rules`, `customRules` and `refs`, as for `lintSchema`. */
  @property({ attribute: false }) accessor lintOptions: LintOptions = {};

  /** `hydroshare` (the default) or `general`. */
  get profile(): Profile {
    return (this.getAttribute('profile') as Profile | null) ?? this.lintOptions?.profile ?? 'hydroshare';
  }

  set profile(profile: Profile) {
    if (profile) this.setAttribute('profile', profile);
    else this.removeAttribute('profile');
  }
}
