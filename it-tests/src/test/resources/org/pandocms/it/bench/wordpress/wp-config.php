<?php
// Replaces Debian's file, which reads its settings from /etc.
define('DB_HOST', 'localhost:@socket@');
define('DB_NAME', '@database@');
define('DB_USER', 'root');
define('DB_PASSWORD', '');
define('DB_CHARSET', 'utf8mb4');
define('WP_HOME', '@url@');
define('WP_SITEURL', '@url@');
define('WP_DEFAULT_THEME', 'bare');
define('WP_HTTP_BLOCK_EXTERNAL', true);
define('DISABLE_WP_CRON', true);
$table_prefix = 'wp_';

require_once ABSPATH . 'wp-settings.php';
