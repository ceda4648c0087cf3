;;; Edits main.lua in the current folder as a user of Eglot would, and prints what was seen as JSON.  -*- lexical-binding: t -*-

(require 'json)
(require 'eglot)

(defconst session-patience 120 "Seconds to wait for the server, on a machine that may be busy.")
(setq eglot-sync-connect session-patience
      eglot-connect-timeout session-patience
      make-backup-files nil
      create-lockfiles nil)
(dolist (request '(jsonrpc-request jsonrpc-async-request))
  (advice-add request :filter-args (lambda (args) (append args (list :timeout session-patience)))))

;; Eglot asks before it edits a file that is not open.
(advice-add 'y-or-n-p :override #'always)

(defun session-wait (find)
  "Call FIND until it gives something."
  (let ((deadline (+ (float-time) session-patience)) found)
    (while (not (setq found (funcall find)))
      (when (> (float-time) deadline) (error "The server did not answer"))
      (accept-process-output nil 0.05))
    found))

(defun session-go-to (text)
  (goto-char (point-min))
  (search-forward text)
  (goto-char (match-beginning 0)))

(defun session-complete (typed)
  "The line that results from TYPED and a completion."
  (goto-char (point-max))
  (let ((start (point)))
    (insert typed)
    (completion-at-point)
    (delete-and-extract-region start (point-max))))

(defun session-hover (text)
  (session-go-to text)
  ;; Eglot sends edits when Emacs is idle, which in a batch it never is.
  (eglot--signal-textDocument/didChange)
  (let (shown)
    (eglot-hover-eldoc-function (lambda (info &rest _) (setq shown info)))
    (substring-no-properties (session-wait (lambda () shown)))))

(defun session-text-of (file)
  (with-current-buffer (find-file-noselect file)
    (buffer-substring-no-properties (point-min) (point-max))))

(find-file "main.lua")
(call-interactively #'eglot)

(let ((completed (mapcar #'session-complete '("print('😀', util.gre" "local s = string.upp" "---@overl")))
      (hover (session-hover "greet(")))
  (session-go-to "greet(")
  (eglot-rename "welcome")
  (session-go-to "if ")
  (eglot-format (point) (progn (search-forward "end") (point)))
  (princ (json-encode `((completed . ,completed)
                        (hover . ,hover)
                        (main . ,(session-text-of "main.lua"))
                        (util . ,(session-text-of "util.lua"))))))
