/** The menu behind the status bar item. */
import * as vscode from 'vscode';
import type { BookStatus } from '../../shared/src/protocol';
import { PROVER_CHOICES, type ProverChoice } from '../../shared/src/settings';

interface MenuItem extends vscode.QuickPickItem {
  readonly run?: () => unknown;
}

const CHOICES: Readonly<Record<ProverChoice, readonly [label: string, description: string]>> = {
  auto: ['Automatic', 'the installed ACL2 if it is found, else builtin'],
  builtin: ['Builtin prover', 'nothing to install, and no access to the machine'],
  acl2: ['Installed ACL2', 'the authority; runs every community book'],
  none: ['No prover', 'static checks only'],
};

const ACTIONS = [
  ['acl2.check', '$(play) Check Book'],
  ['acl2.stop', '$(debug-stop) Stop Checking'],
  ['acl2.reload', '$(refresh) Reload Included Books'],
  ['acl2.certify', '$(verified) Certify Book'],
  ['acl2.restart', '$(debug-restart) Restart Prover'],
] as const;

/** Changes the setting where it is now set, so that the choice takes effect. */
async function choose(choice: ProverChoice): Promise<void> {
  const configuration = vscode.workspace.getConfiguration('acl2');
  const setInWorkspace = configuration.inspect('prover')?.workspaceValue !== undefined;
  await configuration.update(
    'prover',
    choice,
    setInWorkspace ? vscode.ConfigurationTarget.Workspace : vscode.ConfigurationTarget.Global,
  );
  if (choice === 'acl2' && !vscode.workspace.isTrusted) await vscode.commands.executeCommand('workbench.trust.manage');
}

function proverItems(): MenuItem[] {
  const current = vscode.workspace.getConfiguration('acl2').get('prover');
  return PROVER_CHOICES.map((choice) => ({
    label: `$(${choice === current ? 'check' : 'blank'}) ${CHOICES[choice][0]}`,
    description: choice === 'acl2' && !vscode.workspace.isTrusted ? 'needs a trusted workspace' : CHOICES[choice][1],
    run: () => choose(choice),
  }));
}

export async function showMenu(status: BookStatus | undefined, withActions: boolean): Promise<void> {
  const separator = (label: string): MenuItem => ({ label, kind: vscode.QuickPickItemKind.Separator });
  const actions = ACTIONS.map(([command, label]) => ({ label, run: () => vscode.commands.executeCommand(command) }));
  const items = [separator('prover'), ...proverItems(), ...(withActions ? [separator('this book'), ...actions] : [])];
  const picked = await vscode.window.showQuickPick(items, { title: 'ACL2', placeHolder: status?.fault ?? status?.reason });
  await picked?.run?.();
}
