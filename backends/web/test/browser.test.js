// One process, so that Chromium starts once.

import "./examples.js";
import "./programs.js";
import "./serve.js";
