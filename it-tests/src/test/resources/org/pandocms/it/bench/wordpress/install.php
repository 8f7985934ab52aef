<?php
// Usage: php install.php FOLDER TITLE BLOCKS_FILE. Installs the WordPress in FOLDER, with those blocks as its front page.
[, $bench_folder, $bench_title, $bench_blocks] = $argv;

define('WP_INSTALLING', true);
require "$bench_folder/wp-load.php";
require ABSPATH . 'wp-admin/includes/upgrade.php';

// The installer sends mail and calls its own site.
add_filter('pre_wp_mail', '__return_false');
add_filter('pre_http_request', fn() => new WP_Error('offline', 'The benchmark makes no requests.'));

$bench_site = wp_install($bench_title, 'admin', 'admin@bench.invalid', false, '', wp_generate_password(32));
// An administrator's markup is stored as it is.
wp_set_current_user($bench_site['user_id']);
$bench_page = wp_insert_post([
    'post_type' => 'page',
    'post_status' => 'publish',
    'post_title' => $bench_title,
    'post_content' => wp_slash(file_get_contents($bench_blocks)),
], true);
if (is_wp_error($bench_page)) {
    fwrite(STDERR, $bench_page->get_error_message() . "\n");
    exit(1);
}
update_option('show_on_front', 'page');
update_option('page_on_front', $bench_page);

// WordPress gives up with exit code 0, so only this line shows that it got through.
echo "Installed.\n";
