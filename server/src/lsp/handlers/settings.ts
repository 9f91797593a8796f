import { DidChangeConfigurationNotification, MessageType, ShowMessageNotification } from 'vscode-languageserver';
import { DEFAULT_SETTINGS, mergeSettings, type Settings } from '../../../../shared/src/settings';
import type { LspFeature } from '../server';

/** The client's `acl2` section is laid over `initializationOptions`, which are laid over the defaults. */
export const settings: LspFeature = ({ connection, workspace, client, initializationOptions, initialized }) => {
  const merge = (base: Settings, given: unknown): Settings => {
    const merged = mergeSettings(base, given);
    for (const message of merged.complaints) {
      void initialized.then(() =>
        connection.sendNotification(ShowMessageNotification.type, { type: MessageType.Warning, message }),
      );
    }
    return merged.settings;
  };
  const base = merge(DEFAULT_SETTINGS, initializationOptions);
  // Settings that could not be fetched may have withheld trust, so then only an explicit grant counts.
  const unheard = { trusted: (initializationOptions as Partial<Settings> | null | undefined)?.trusted === true };
  const pull = async (): Promise<void> => {
    const section = await connection.workspace.getConfiguration('acl2').catch(() => (workspace.configured ? null : unheard));
    if (section || !workspace.configured) workspace.configure(merge(base, section));
  };

  // No prover starts before the client has had its say, since it may withhold trust.
  if (client.workspace?.configuration) void initialized.then(pull);
  else workspace.configure(base);
  void initialized.then(() => {
    if (!client.workspace?.didChangeConfiguration?.dynamicRegistration) return undefined;
    return connection.client.register(DidChangeConfigurationNotification.type, { section: 'acl2' });
  });
  connection.onDidChangeConfiguration(({ settings: sent }) => {
    const section = (sent as { acl2?: unknown } | null)?.acl2;
    if (section) workspace.configure(merge(base, section));
    else if (client.workspace?.configuration) void pull();
  });
  return {};
};
