import './command-line';
import './saving';
import './set-up';
