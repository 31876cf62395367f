import type { CustomValidator, TemplateEngine } from './engine-types.js';

/** Options of json-editor that have no effect on the form. A page that passes them still compiles. */
type UnusedOption =
  | 'ajax'
  | 'ajaxBase'
  | 'ajaxCredentials'
  | 'ajax_cache_buster'
  | 'ajax_cache_responses'
  | 'array_controls_top'
  | 'button_state_mode'
  | 'case_sensitive_property_search'
  | 'compact'
  | 'disable_array_delete_all_rows'
  | 'disable_array_delete_last_row'
  | 'disable_edit_json'
  | 'disable_theme_rules'
  | 'enforce_const'
  | 'enum_source_value_auto_select'
  | 'form_name_root'
  | 'iconlib'
  | 'keep_oneof_values'
  | 'keep_only_existing_values'
  | 'max_depth'
  | 'object_layout'
  | 'opt_in_widget'
  | 'prompt_before_delete'
  | 'prompt_paste_max_length_reached'
  | 'refs'
  | 'remove_button_labels'
  | 'remove_empty_properties'
  | 'remove_false_properties'
  | 'schema'
  | 'show_errors'
  | 'show_opt_in'
  | 'startval'
  | 'theme'
  | 'translate'
  | 'translateProperty'
  | 'urn_resolver'
  | 'use_default_values'
  | 'use_name_attributes';

/** The options of json-editor. All are passed on to custom editors; add your own by extending this interface. */
export interface FormOptions extends Partial<Record<UnusedOption, unknown>> {
  required_by_default?: boolean;
  no_additional_properties?: boolean;
  display_required_only?: boolean;
  disable_array_add?: boolean;
  disable_array_delete?: boolean;
  disable_array_reorder?: boolean;
  disable_collapse?: boolean;
  disable_properties?: boolean;
  enable_array_copy?: boolean;
  collapsed?: boolean;
  custom_validators?: CustomValidator[];
  template?: string | TemplateEngine;
  /** The function that uploads a file, or json-editor's upload options with it as `upload_handler`. */
  upload?: unknown;
}
