import { createConnection, ProposedFeatures } from 'vscode-languageserver/node';
import { FEATURES } from './feature-list';
import { serve } from './server';

serve(createConnection(ProposedFeatures.all), FEATURES);
